package org.clearmain.gis;

import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** Reads an inventory, obtains its hydraulics, and joins the two. */
@ProviderType
public interface Studies {
    /**
     * A bad feature becomes a problem, and never stops the others.
     *
     * @throws InputException if the input cannot be used, or no main can be joined
     */
    Study prepare(StudyRequest request, Monitor monitor);

    /**
     * Reads the inventory alone, to show how it is understood. The request's hydraulics are not used.
     *
     * @throws InputException if the request names no inventory, or it cannot be used
     */
    Inventory inventory(StudyRequest request, Monitor monitor);
}
