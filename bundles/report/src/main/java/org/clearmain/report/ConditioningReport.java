package org.clearmain.report;

import java.util.List;
import org.clearmain.conditioning.Conditioning;
import org.clearmain.task.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** The sheet that a crew takes to site to condition one main. */
@ProviderType
public interface ConditioningReport {
    /** Takes what to say of the input, such as how the log was read, besides the design's own problems. */
    String html(Conditioning design, String subject, List<Problem> earlier);
}
