package org.clearmain.gis;

import java.time.LocalDate;
import org.clearmain.sediment.SedimentOptions;
import org.clearmain.task.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** A study in, the sediment layer out. */
@ProviderType
public interface SedimentMapper {
    /** The date is only for the record: the pipes start clean whatever it is. */
    SedimentMap map(Study study, SedimentOptions options, LocalDate asOf, Monitor monitor);
}
