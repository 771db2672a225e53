package org.clearmain.gis;

import java.util.List;
import org.clearmain.risk.RiskAssessment;
import org.clearmain.task.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** An assessment as styled layers. */
@ProviderType
public interface RiskMap {
    Study study();

    RiskAssessment assessment();

    Layer risk();

    Layer accumulation();

    /** Those of the study, then those of the assessment. */
    List<Problem> problems();

    /** Both layers, the walls and the problems, ready to write. */
    Output output();
}
