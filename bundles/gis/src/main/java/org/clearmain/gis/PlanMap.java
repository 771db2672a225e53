package org.clearmain.gis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.clearmain.impact.IncidentKind;
import org.clearmain.planning.Briefing;
import org.clearmain.planning.Job;
import org.clearmain.planning.Plan;
import org.clearmain.planning.Work;
import org.clearmain.task.Problem;
import org.locationtech.jts.geom.Point;
import org.osgi.annotation.versioning.ProviderType;

/** A plan as styled layers. */
@ProviderType
public interface PlanMap {
    /**
     * Where a crew will find something.
     *
     * @param position in the inventory's reference system
     * @param street empty if none is recorded
     */
    record Place(Optional<Point> position, String street) {}

    Study study();

    Plan plan();

    /** A point for each job. */
    Layer jobs();

    /** A feature for each main, with its first date, interval and job. */
    Layer schedule();

    /** Where a job is: at its junction, or pipe by pipe halfway along its main. */
    Optional<Point> position(Job job);

    /** Of a job's hydrant, which may stand some way from its junction; failing that, as {@link #position}. */
    Place place(Job job);

    Place place(Work.Shut valve);

    Place place(Briefing.Sampling sampling);

    Place placeOfNode(int node);

    /** Empty if none is recorded. */
    String street(int main);

    /** Each job's {@code street}, {@code x} and {@code y}, and those of its second place to sample, as columns for a table of works. */
    Map<String, Function<Job, Object>> whereabouts();

    /** A sentence to put before any figure, if much of the network could not be planned for. */
    Optional<String> unassessed();

    /** The kinds that were tried, if the plan counts people. */
    Set<IncidentKind> incidents();

    /** Those of the study, then those of the plan. */
    List<Problem> problems();

    /** Both layers and the problems, ready to write. It holds no walls, since the work is yet to be done. */
    Output output();
}
