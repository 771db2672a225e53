package org.clearmain.planning.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Node;
import org.clearmain.hydraulics.UnbalancedException;
import org.clearmain.planning.Briefing;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.Route;
import org.clearmain.planning.Work;
import org.clearmain.prepared.FlowRecord;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/**
 * Runs a job's valves and steps through the whole network, as a simulation would: with demands, pumps and tanks going on as they
 * do, and for hours afterwards. Steps that break a limit are lowered and run again.
 */
final class JobCheck {
    private static final int MOST_RUNS = 4;

    /** Seconds followed after the longest job, and never less than the whole first day. */
    private static final double AFTERWARDS = 6 * Si.HOUR;

    /** Seconds. Transport takes shorter steps of its own while the job is on. */
    private static final double STEP = 5 * Si.MINUTE;

    /** The share of the limit that may be used, leaving room for what a finer step would find. */
    private static final double USABLE = 0.97;

    /** Where water passes the limit with no job at all, a job may make it worse by this factor at most. */
    private static final double ALREADY_TURBID = 1.05;

    /** Steps that fail are lowered to this share at least, so that a near miss is not tried again almost unchanged. */
    private static final double LEAST_LOWERING = 0.95;

    /**
     * Head loss and shear rise as flow to a power of 1.75 to 2, so the flow that is bearable goes as the bearable share
     * to a little under this. Later guesses go down in proportion, which is never too little.
     */
    private static final double FIRST_GUESS_EXPONENT = 0.6;

    /** A solver that finds no balance gives no hint of how far over the draw is, so it is halved. */
    private static final double AFTER_NO_BALANCE = 0.5;

    /** Pressure is what holds a job back if a fall this many times as great would break its limit. */
    private static final double NEAR_LIMIT = 1.3;

    private record Checked(
            List<Intervention> interventions,
            double followedUntil,
            List<Double> readings,
            double stepBack,
            Optional<Sampling> sampling,
            Route route,
            List<Warning> warnings)
            implements Briefing {}

    private final PlannedMains planned;
    private final PreparedNetwork network;
    private final Inflows inflows;
    private final Optional<WarningList> warningList;
    private final double start;
    private final double end;
    private final FlowRecord quietDay;
    private final JobTrial ordinary;
    private final PressureLimit pressure;
    private final Meters meters;
    private final double usable;

    /** The junctions whose water is within the limit when there is no job. */
    private final int[] clear;

    /** For jobs that start at a time in the model, and spend up to so many seconds on valves. */
    JobCheck(
            PlannedMains planned,
            PreparedNetwork network,
            double start,
            double valveTime,
            Inflows inflows,
            Optional<WarningList> warningList,
            Monitor monitor) {
        this.planned = planned;
        this.network = network;
        this.start = start;
        this.inflows = inflows;
        this.warningList = warningList;
        PlanOptions options = planned.options();
        List<Node> nodes = planned.network().nodes();
        meters = new Meters(planned.network(), options);
        usable = USABLE * options.risk().limit();
        // What a flush leaves in a dead end takes longer to reach its people.
        end = Math.max(
                Si.DAY, start + valveTime + options.longestJob() + (warningList.isPresent() ? Si.DAY : AFTERWARDS));
        quietDay = network.ordinary(0, end, STEP, PreparedNetwork.quiet(monitor));
        ordinary = new JobTrial(network.topology(), planned, water -> {});
        quietDay.steps().forEach(ordinary);
        pressure = new PressureLimit(
                options.leastPressure(), planned.network(), ordinary::leastPressure, ordinary::hasCustomers);
        clear = IntStream.range(0, nodes.size())
                .filter(node -> allowed(ordinary.peak(node)) == usable)
                .toArray();
        if (pressure.alreadyLow() > 0) {
            monitor.report(Problem.warning(
                    "already_low_pressure",
                    "With no job at all, pressure falls below the minimum at "
                            + Figures.count(pressure.alreadyLow(), "junction")
                            + " with customers. A job may take at most "
                            + Figures.significant(PressureLimit.ALREADY_LOW, 2)
                            + " m more from those."));
        }
        if (clear.length < nodes.size()) {
            monitor.report(Problem.warning(
                    "already_turbid",
                    "With no job at all, turbidity nears or passes the limit at "
                            + Figures.count(nodes.size() - clear.length, "node")
                            + ". A job may raise it there by at most 5%."));
        }
    }

    /** The job with steps that keep the limits. A flush that reaches too many people is not lowered, but given up. */
    Optional<Site> of(JobDesigner.Draft draft, ScoreModel scores, Monitor monitor) {
        Site site = draft.site();
        List<Integer> shut = JobRun.linksShut(site.work(), planned.network());
        List<FlowStep> steps = site.work().steps();
        for (int attempt = 0; attempt < MOST_RUNS && !steps.isEmpty(); attempt++) {
            JobRun run = new JobRun(site.node(), start, shut, steps);
            StepPeaks peaks = new StepPeaks(
                    start,
                    run.draws(),
                    run.end(),
                    site.node(),
                    planned.network().nodes().size());
            JobTrial trial = new JobTrial(network.topology(), planned, peaks);
            quietDay.between(0, start).forEach(trial);
            try {
                network.branch(start, end, run.interventions(), STEP, run.andThen(trial), monitor);
            } catch (UnbalancedException tooMuch) {
                steps = lowered(steps, AFTER_NO_BALANCE);
                continue;
            }
            double clarity = bearableTurbidity(trial);
            Optional<List<Briefing.Warning>> warnings = clarity == 1
                    ? Optional.of(List.of())
                    : warningList.filter(list -> draft.flush()).flatMap(list -> list.of(trial, ordinary));
            if ((draft.flush() && warnings.isEmpty()) || (!shut.isEmpty() && pressure.cutsOff(trial::leastPressure))) {
                break;
            }
            double share = Math.min(
                    pressure.bearable(site.node(), trial::leastPressure),
                    Math.min(warnings.isPresent() ? 1 : clarity, run.delivered()));
            if (share == 1) {
                Work work = site.work().withSteps(peaks.added(steps, clear));
                List<JobShear> shears = run.shears(planned.walls());
                Site.Check check = findings(site.node(), run, trial, peaks, warnings.orElseThrow());
                return Optional.of(new Site(
                        site.name(),
                        work,
                        site.node(),
                        Site.water(steps),
                        shears,
                        scores.cutsBy(shears),
                        Optional.of(check)));
            }
            steps = lowered(steps, Math.min(LEAST_LOWERING, Math.pow(share, attempt == 0 ? FIRST_GUESS_EXPONENT : 1)));
        }
        return Optional.empty();
    }

    private Site.Check findings(
            int hydrant, JobRun run, JobTrial trial, StepPeaks peaks, List<Briefing.Warning> warnings) {
        double peak = Arrays.stream(clear).mapToDouble(trial::peak).max().orElse(0);
        List<Double> readings = peaks.atHydrant();
        IntPredicate raised = node -> trial.peak(node) > ALREADY_TURBID * ordinary.peak(node);
        IntToDoubleFunction withMore = node ->
                ordinary.leastPressure(node) - NEAR_LIMIT * (ordinary.leastPressure(node) - trial.leastPressure(node));
        return new Site.Check(
                peak,
                OptionalDouble.of(trial.leastPressure(hydrant)),
                pressure.bearable(hydrant, withMore) < 1,
                OptionalDouble.of(run.draws().get(0).start()),
                Optional.of(new Checked(
                        run.interventions(),
                        end,
                        readings,
                        meters.stepBack(Collections.max(readings), peak),
                        meters.second(peaks, hydrant, raised, peak),
                        run.route(inflows),
                        warnings)));
    }

    /** The share of the turbidity that the worst place can bear; 1 if all of it. Water still in a pipe will reach someone. */
    private double bearableTurbidity(JobTrial job) {
        DoubleStream atNodes = IntStream.range(0, planned.network().nodes().size())
                .mapToDouble(node -> allowed(ordinary.peak(node)) / job.peak(node));
        DoubleStream inPipes = IntStream.range(0, planned.network().links().size())
                .mapToDouble(link -> allowed(ordinary.leftIn(link)) / job.leftIn(link));
        return DoubleStream.concat(atNodes, inPipes).reduce(1, Math::min);
    }

    private double allowed(double withNoJob) {
        return allowed(usable, withNoJob);
    }

    /** The turbidity that a place may reach under a limit, given what it reaches with no job. */
    static double allowed(double limit, double withNoJob) {
        return Math.max(limit, ALREADY_TURBID * withNoJob);
    }

    /** To marks of the meter. */
    private List<FlowStep> lowered(List<FlowStep> steps, double share) {
        double resolution = planned.options().resolution();
        return StepSearch.joined(steps.stream()
                .map(step -> new FlowStep(StepSearch.markBelow(step.flow() * share, resolution), step.hold(), 0))
                .filter(step -> step.flow() > 0)
                .toList());
    }
}
