package org.clearmain.planning.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Node;
import org.clearmain.hydraulics.WhatIfModel;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.Work;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.transport.FrameObserver;
import org.clearmain.transport.Scenario;
import org.clearmain.transport.SimulationOptions;
import org.clearmain.transport.internal.LinkWall;
import org.clearmain.transport.internal.Rehearsal;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/**
 * Runs a job's steps through the whole network, as a simulation would: with demands, pumps and tanks going on as they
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

    private final Estate estate;
    private final Layers layers;
    private final Models models;
    private final PeakDemand peak;
    private final Scenario quietDay;
    private final Rehearsal ordinary;
    private final PressureLimit pressure;
    private final double usable;

    /** The junctions whose water is within the limit when there is no job. */
    private final int[] clear;

    JobCheck(Estate estate, Layers layers, Models models, PeakDemand peak, Monitor monitor) {
        this.estate = estate;
        this.layers = layers;
        this.models = models;
        this.peak = peak;
        PlanOptions options = estate.options();
        List<Node> nodes = estate.network().nodes();
        usable = USABLE * options.risk().limit();
        quietDay = Scenario.on(estate.network())
                .withDuration(Math.max(Si.DAY, peak.time() + options.longestJob() + AFTERWARDS));
        ordinary = rehearse(quietDay, (start, seconds, state) -> {}, FrameObserver.NONE, Models.quiet(monitor));
        pressure = new PressureLimit(
                options.leastPressure(), estate.network(), ordinary::leastPressure, ordinary::hasCustomers);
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

    Optional<Site> of(Site site, Monitor monitor) {
        List<FlowStep> steps = site.work().steps();
        for (int run = 0; run < MOST_RUNS && !steps.isEmpty(); run++) {
            JobRun draws = new JobRun(site.node(), peak.time(), steps);
            Scenario scenario = quietDay;
            for (Intervention draw : draws.interventions()) {
                scenario = scenario.with(draw);
            }
            double[] peaks = new double[steps.size()];
            Rehearsal rehearsal;
            try {
                rehearsal = rehearse(scenario, draws, peaksInto(peaks, draws), monitor);
            } catch (InputException unbalanced) {
                steps = lowered(steps, 0.5);
                continue;
            }
            double share = Math.min(
                    pressure.bearable(site.node(), rehearsal::leastPressure),
                    Math.min(bearableTurbidity(rehearsal), draws.delivered()));
            if (share == 1) {
                return Optional.of(checked(site, steps, peaks, draws, rehearsal));
            }
            steps = lowered(steps, Math.min(0.95, Math.pow(share, run == 0 ? 0.6 : 1)));
        }
        return Optional.empty();
    }

    private Site checked(Site site, List<FlowStep> steps, double[] peaks, JobRun draws, Rehearsal rehearsal) {
        List<FlowStep> seen = IntStream.range(0, peaks.length)
                .mapToObj(i -> new FlowStep(steps.get(i).flow(), steps.get(i).hold(), peaks[i]))
                .toList();
        Work work = Work.of(site.work().date(), Work.Place.NODE, site.work().id(), seen)
                .startingAt(peak.timeOfDay());
        List<Dose> doses = draws.doses(estate.walls());
        Site.Check check = new Site.Check(
                Arrays.stream(clear).mapToDouble(rehearsal::peak).max().orElse(0),
                OptionalDouble.of(rehearsal.leastPressure(site.node())),
                OptionalDouble.of(peak.time()));
        return new Site(
                site.name(), work, site.node(), Site.water(steps), doses, layers.cutsBy(doses), Optional.of(check));
    }

    private Rehearsal rehearse(Scenario scenario, WhatIfModel.Steps listener, FrameObserver observer, Monitor monitor) {
        SimulationOptions options = SimulationOptions.of(estate.options().risk().walls())
                .withLimit(estate.options().risk().limit())
                .withStep(STEP);
        List<LinkWall> walls = IntStream.range(0, estate.network().links().size())
                .mapToObj(estate::fullestWall)
                .toList();
        return models.ask(model -> new Rehearsal(model, scenario, options, walls, listener, observer, monitor));
    }

    private FrameObserver peaksInto(double[] peaks, JobRun draws) {
        return frame -> {
            for (int step = 0; step < peaks.length; step++) {
                Intervention draw = draws.interventions().get(step);
                if (draw.start() <= frame.time() && frame.time() <= draw.end()) {
                    peaks[step] = Math.max(
                            peaks[step],
                            Arrays.stream(clear)
                                    .mapToDouble(frame::atNode)
                                    .max()
                                    .orElse(0));
                }
            }
        };
    }

    /** The share of the turbidity that the worst place can bear; 1 if all of it. Water still in a pipe will reach someone. */
    private double bearableTurbidity(Rehearsal job) {
        DoubleStream atNodes = IntStream.range(0, estate.network().nodes().size())
                .mapToDouble(node -> allowed(ordinary.peak(node)) / job.peak(node));
        DoubleStream inPipes = IntStream.range(0, estate.network().links().size())
                .mapToDouble(link -> allowed(ordinary.leftIn(link)) / job.leftIn(link));
        return DoubleStream.concat(atNodes, inPipes).reduce(1, Math::min);
    }

    private double allowed(double withNoJob) {
        return Math.max(usable, ALREADY_TURBID * withNoJob);
    }

    /** To whole tenths of a litre a second. */
    private static List<FlowStep> lowered(List<FlowStep> steps, double share) {
        return StepSearch.joined(steps.stream()
                .map(step ->
                        new FlowStep(Math.floor(step.flow() * share / Si.LITRE * 10) / 10 * Si.LITRE, step.hold(), 0))
                .filter(step -> step.flow() > 0)
                .toList());
    }
}
