package org.clearmain.report;

import org.clearmain.gis.RiskMap;
import org.osgi.annotation.versioning.ProviderType;

/** The report of the main job: a map, lengths by class and material, the top pipes, and every assumption. */
@ProviderType
public interface RiskReport {
    String html(RiskMap map);
}
