package org.clearmain.gis;

import java.util.List;
import java.util.Optional;
import org.clearmain.planning.Job;
import org.clearmain.planning.Plan;
import org.clearmain.task.Problem;
import org.locationtech.jts.geom.Point;
import org.osgi.annotation.versioning.ProviderType;

/** A plan as styled layers. */
@ProviderType
public interface PlanMap {
    Study study();

    Plan plan();

    /** A point for each job. */
    Layer jobs();

    /** A feature for each main, with its first date, interval and job. */
    Layer schedule();

    /** Where a job is: at its junction, or pipe by pipe halfway along its main. */
    Optional<Point> position(Job job);

    /** Those of the study, then those of the plan. */
    List<Problem> problems();

    /** Both layers and the problems, ready to write. It holds no walls, since the work is yet to be done. */
    Output output();
}
