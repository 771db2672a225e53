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
}
