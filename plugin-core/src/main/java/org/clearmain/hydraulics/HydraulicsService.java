package org.clearmain.hydraulics;

import java.util.Set;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** Passes each request to whichever {@link HydraulicsProvider} of its kind is registered at the time. */
@ProviderType
public interface HydraulicsService {
    /** The kinds that can be asked for now. */
    Set<String> kinds();

    /**
     * The ordinary cycle.
     *
     * @throws InputException if there is no such provider, or it refuses the source
     */
    Hydraulics cycle(HydraulicsRequest request, Monitor monitor);

    /** Whether a {@link WhatIfProvider} of this kind is registered now. */
    boolean answersWhatIf(String kind);

    /**
     * Opens a model for "what if" questions. The caller closes it.
     *
     * @throws InputException if this kind of hydraulics cannot answer them, or its provider refuses the source
     */
    WhatIfModel whatIf(HydraulicsRequest request, Monitor monitor);
}
