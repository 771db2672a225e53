package org.clearmain.gis;

import org.clearmain.risk.RiskOptions;
import org.clearmain.task.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** The main job: a study in, risk and accumulation layers out. */
@ProviderType
public interface RiskMapper {
    RiskMap map(Study study, RiskOptions options, Monitor monitor);
}
