package org.clearmain.gis;

import java.time.LocalDate;
import java.util.List;
import org.clearmain.sediment.SedimentAssessment;
import org.clearmain.task.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** An assessment of sediment as a styled layer. */
@ProviderType
public interface SedimentMap {
    Study study();

    SedimentAssessment assessment();

    /** The {@code sediment} layer, styled by the regime at the daily peak. */
    Layer regimes();

    /** The same layer, styled by deposit. */
    Layer deposits();

    /** Those of the study, then those of the assessment. */
    List<Problem> problems();

    /** The date in the record of the run. */
    LocalDate asOf();

    /** The layer and the problems, ready to write. */
    Output output();
}
