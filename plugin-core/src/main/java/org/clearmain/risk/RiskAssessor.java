package org.clearmain.risk;

import org.clearmain.hydraulics.Pairing;
import org.clearmain.task.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** The assessment service. A pipe that cannot be assessed gets a status, and never stops the others. */
@ProviderType
public interface RiskAssessor {
    RiskAssessment assess(Pairing pairing, RiskOptions options, Monitor monitor);
}
