package org.clearmain.gis.internal;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.gis.Field;
import org.clearmain.gis.Layer;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.PlanMap;
import org.clearmain.gis.PlanMapper;
import org.clearmain.gis.Study;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.impact.Replay;
import org.clearmain.hydraulics.Network;
import org.clearmain.planning.Briefing;
import org.clearmain.planning.Hydrant;
import org.clearmain.planning.Job;
import org.clearmain.planning.Plan;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.Planner;
import org.clearmain.planning.Work;
import org.clearmain.task.Monitor;
import org.clearmain.task.ProblemLog;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lays a plan out as the jobs and schedule layers. */
@Component
public final class PlanLayers implements PlanMapper {
    /** Sooner is darker. None is red, which is kept for what is worse. */
    private static final List<Integer> YEARS = List.of(0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xd8cf1f);

    /** Light to dark green. */
    private static final List<Integer> RELIEF = List.of(0xb5dd8c, 0x5fb96b, 0x1f8a5b, 0x064e3b);

    private final Planner planner;

    @Activate
    public PlanLayers(@Reference Planner planner) {
        this.planner = planner;
    }

    @Override
    public List<Hydrant> hydrants(Study study, Layer points, @Nullable String idField, double reach, Monitor monitor) {
        return HydrantPoints.snapped(study, new HydrantPoints(study, points, monitor).named(idField), reach, monitor);
    }

    @Override
    public PlanMap map(Study study, PlanOptions options, Monitor monitor) {
        ProblemLog log = new ProblemLog(monitor);
        Plan plan = planner.plan(study.pairing(), study.hydraulicsRequest(), options, log);
        return new MappedPlan(study, plan, List.of(), Set.of(), log);
    }

    static Layer jobs(Study study, Plan plan, JobPlaces places) {
        Network network = study.pairing().hydraulics().network();
        PlanOptions options = plan.options();
        List<Field<Job>> fields = List.of(
                Field.whole("job", Job::number),
                Field.date("date", Job::date),
                Field.whole("year", job -> 1 + (int) ChronoUnit.YEARS.between(options.start(), job.date())),
                Field.text("site", Job::site),
                Field.text("node_id", job -> job.node().isPresent() ? job.work().id() : null),
                Field.whole("visit", Job::visit),
                Field.text("start", job -> clock(job.work().start())),
                Field.text("model_time", job -> clock(job.modelTime())),
                Field.number("flow", job -> job.work().greatestFlow() / Si.LITRE),
                Field.number("minutes", job -> job.work().duration() / Si.MINUTE),
                Field.text("steps", job -> job.work().describe()),
                Field.number("peak_ntu", Job::peak),
                Field.number("pressure", job -> job.leastPressure().orElse(Double.NaN)),
                Field.number("water_m3", Job::water),
                Field.number("cost", Job::cost),
                Field.whole("mains", job -> job.mains().size()),
                Field.number("removed", Job::riskRemoved),
                Field.number("spared", job -> job.peopleSpared().orElse(Double.NaN)),
                Field.number("cost_each", job -> job.costPerPerson().orElse(Double.NaN)),
                Field.text("street", job -> orNull(places.streetOf(job))),
                Field.text(
                        "valves",
                        job -> orNull(job.work().valves().stream()
                                .map(Work.Shut::valve)
                                .collect(Collectors.joining("; ")))),
                Field.<Briefing>number("route_m", briefing -> briefing.route().length())
                        .within(Job::briefing),
                Field.<Briefing>number("velocity", briefing -> briefing.route().velocity())
                        .within(Job::briefing),
                Field.<Briefing>number("turnovers", briefing -> briefing.route().turnovers())
                        .within(Job::briefing),
                Field.number("step_back", Briefing::stepBack).within(Job::briefing),
                Field.text(
                        "sample_at",
                        job -> job.briefing()
                                .flatMap(Briefing::sampling)
                                .map(Briefing.Sampling::site)
                                .orElse(null)),
                Field.number("warned", Briefing::peopleWarned).within(Job::briefing),
                Field.<Briefing>text("replay", briefing -> Replay.of(briefing, network))
                        .within(Job::briefing));
        // Later jobs first, so that where a site is visited again its first visit is drawn on top.
        List<Integer> years = IntStream.range(0, options.years())
                .mapToObj(i -> options.years() - i)
                .toList();
        List<Symbol> symbols = years.stream()
                .map(year -> new Symbol(
                        "Year " + year,
                        YEARS.get((year - 1) * YEARS.size() / Math.max(YEARS.size(), years.size())),
                        1.1))
                .toList();
        return study.inventory()
                .layer("jobs", plan.jobs(), Point.class, job -> places.of(job).orElse(null), fields)
                .withStyle(LayerStyle.categories("Jobs", "year", years, symbols).withOther("Other"));
    }

    static Layer schedule(Study study, Plan plan, Monitor monitor) {
        Function<Integer, Optional<Job>> first =
                main -> plan.jobsIn(main).stream().findFirst();
        Predicate<Integer> assessed = main -> plan.riskRemovedIn(main).isPresent();
        List<Field<Integer>> fields = List.of(
                Field.text(
                        "status",
                        main -> assessed.test(main)
                                ? first.apply(main).isPresent() ? "planned" : "not_planned"
                                : "not_assessed"),
                Field.date("first_date", Job::date).within(first),
                Field.number("interval", main -> plan.intervalIn(main).orElse(Double.NaN)),
                Field.whole("job", Job::number).within(first),
                Field.text("site", Job::site).within(first),
                Field.whole(
                        "visits",
                        main -> assessed.test(main) ? plan.jobsIn(main).size() : null),
                Field.number(
                        "removed_pc",
                        main -> first.apply(main).isPresent()
                                ? 100 * plan.riskRemovedIn(main).orElseThrow()
                                : null));
        List<Integer> mains =
                IntStream.range(0, study.inventory().pipes().size()).boxed().toList();
        return study.inventory()
                .layer(
                        "schedule",
                        mains,
                        BasisField.after(fields, study, study.inventory().pipes()::get),
                        monitor)
                .withStyle(BasisField.dashing(
                        LayerStyle.ranges(
                                        "Risk removed from each main",
                                        "removed_pc",
                                        "%",
                                        List.of(10.0, 25.0, 50.0),
                                        RELIEF)
                                .withOther("Not conditioned"),
                        study));
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }

    private static @Nullable String clock(OptionalDouble seconds) {
        return seconds.isPresent() ? Figures.clock(seconds.getAsDouble()) : null;
    }
}
