package org.clearmain.sediment;

import org.clearmain.hydraulics.Pairing;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** Follows particles from the sources through a network whose pipes start clean, as its cycle repeats. */
@ProviderType
public interface SedimentAssessor {
    /**
     * A pipe that cannot be assessed gets a status, and never stops the others.
     *
     * @throws InputException if a source in the options is not a node of the network
     */
    SedimentAssessment assess(Pairing pairing, SedimentOptions options, Monitor monitor);
}
