package org.clearmain.hydraulics;

import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Solves a model with something changed. It is optional: a host that can do so registers this service beside its
 * {@link HydraulicsProvider}, under the same kind.
 */
@ConsumerType
public interface WhatIfProvider {
    /** The {@link HydraulicsProvider#kind()} whose models this solves. */
    String kind();

    /**
     * Opens a model for questions. The caller closes it.
     *
     * @throws InputException if the source cannot be read
     */
    WhatIfModel open(HydraulicsRequest request, Monitor monitor);
}
