package org.clearmain.report;

import org.clearmain.gis.SedimentMap;
import org.osgi.annotation.versioning.ProviderType;

/** The report of loose particles: maps of regime and deposit, the size classes, the top pipes, and every assumption. */
@ProviderType
public interface SedimentReport {
    String html(SedimentMap map);
}
