package org.clearmain.conditioning;

import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.trunk.TrunkRun;
import org.osgi.annotation.versioning.ProviderType;

/** The service that designs conditioning for one main or a chain, under any wall law. */
@ProviderType
public interface ConditioningDesigner {
    /**
     * Goes on from the wall, water and flow at the end of a run, raising the flow as early and as far as the limit lets it.
     *
     * @throws InputException if the target makes no sense for this main
     */
    Conditioning design(TrunkRun history, ConditioningOptions options, Monitor monitor);
}
