package org.clearmain.gis.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clearmain.gis.Layer;
import org.clearmain.gis.Output;
import org.clearmain.gis.PlanMap;
import org.clearmain.gis.Study;
import org.clearmain.gis.stretch.MainNames;
import org.clearmain.impact.IncidentKind;
import org.clearmain.planning.Briefing;
import org.clearmain.planning.Job;
import org.clearmain.planning.Plan;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.Work;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.locationtech.jts.geom.Point;

/** A plan on the ground of its study. */
public final class MappedPlan implements PlanMap {
    private final Study study;
    private final Plan plan;
    private final Set<IncidentKind> incidents;
    private final JobPlaces places;
    private final Layer jobs;
    private final Layer schedule;
    private final List<Problem> problems;

    /** Takes the hydrants' own positions where they are known, and the log of the planning. */
    public MappedPlan(
            Study study,
            Plan plan,
            List<Map.Entry<String, Point>> hydrants,
            Set<IncidentKind> incidents,
            ProblemLog log) {
        this.incidents = incidents;
        this.study = study;
        this.plan = plan;
        places = new JobPlaces(study, hydrants);
        jobs = PlanLayers.jobs(study, plan, places);
        schedule = PlanLayers.schedule(study, plan, log);
        problems = Stream.concat(study.problems().stream(), log.problems().stream())
                .toList();
    }

    @Override
    public Study study() {
        return study;
    }

    @Override
    public Plan plan() {
        return plan;
    }

    @Override
    public Layer jobs() {
        return jobs;
    }

    @Override
    public Layer schedule() {
        return schedule;
    }

    @Override
    public Optional<Point> position(Job job) {
        return places.of(job);
    }

    @Override
    public Place place(Job job) {
        return new Place(places.hydrantOf(job), places.streetOf(job));
    }

    @Override
    public Place place(Work.Shut valve) {
        return new Place(places.of(valve), places.streetOf(valve));
    }

    @Override
    public Place place(Briefing.Sampling sampling) {
        return new Place(places.of(sampling), places.streetOf(sampling));
    }

    @Override
    public Place placeOfNode(int node) {
        return new Place(study.position(node), new MainNames(study).streetAt(node));
    }

    @Override
    public String street(int main) {
        return new MainNames(study).street(main);
    }

    @Override
    public Map<String, Function<Job, Object>> whereabouts() {
        Map<String, Function<Job, Object>> columns = new LinkedHashMap<>();
        columns.put("street", places::streetOf);
        columns.put("x", job -> places.hydrantOf(job).map(Point::getX).orElse(Double.NaN));
        columns.put("y", job -> places.hydrantOf(job).map(Point::getY).orElse(Double.NaN));
        Function<Job, Optional<Place>> second =
                job -> job.briefing().flatMap(Briefing::sampling).map(this::place);
        Function<Job, Optional<Point>> point = job -> second.apply(job).flatMap(Place::position);
        columns.put("sample_street", job -> second.apply(job).map(Place::street).orElse(""));
        columns.put("sample_x", job -> point.apply(job).map(Point::getX).orElse(Double.NaN));
        columns.put("sample_y", job -> point.apply(job).map(Point::getY).orElse(Double.NaN));
        return columns;
    }

    @Override
    public Optional<String> unassessed() {
        return Caveats.unassessed(study, main -> plan.riskRemovedIn(main).isPresent());
    }

    @Override
    public Set<IncidentKind> incidents() {
        return incidents;
    }

    @Override
    public List<Problem> problems() {
        return problems;
    }

    @Override
    public Output output() {
        PlanOptions options = plan.options();
        return Output.of("plan", study, options.start())
                .withLayer(schedule)
                .withLayer(jobs)
                .withProblems(problems)
                .withOptions(Map.of("strategy", options.strategy().code()))
                .withOptions(Map.of("objective", plan.objective().code()))
                .withOptions(Map.of("resolution", Figures.significant(options.resolution() / Si.LITRE, 4) + " L/s"))
                .withOptions(Map.of("event", options.risk().event().describe()));
    }
}
