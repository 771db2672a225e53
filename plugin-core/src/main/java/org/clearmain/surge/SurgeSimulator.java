package org.clearmain.surge;

import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** Follows pressure, shear and turbidity through a valve's movement. The water is clear at first, and enters clear. */
@ProviderType
public interface SurgeSimulator {
    /**
     * Runs one flow model.
     *
     * @throws InputException if the reservoir cannot drive the initial flow
     */
    Surge simulate(Pipeline main, ValveMovement valve, FlowModel model, SurgeOptions options, Monitor monitor);
}
