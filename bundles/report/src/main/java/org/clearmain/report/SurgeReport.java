package org.clearmain.report;

import java.util.List;
import org.clearmain.surge.Surge;
import org.clearmain.task.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** The report of a valve's movement, with flow models side by side. */
@ProviderType
public interface SurgeReport {
    /**
     * Takes runs of one movement on one main, of which the first gives the headlines.
     *
     * @param problems any beyond those of the runs
     */
    String html(List<Surge> surges, List<Problem> problems);
}
