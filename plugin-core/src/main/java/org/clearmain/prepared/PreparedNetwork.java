package org.clearmain.prepared;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.clearmain.dating.NetworkWalls;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.HydraulicsService;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.hydraulics.UnbalancedException;
import org.clearmain.hydraulics.WhatIfModel;
import org.clearmain.plugflow.Flows;
import org.clearmain.plugflow.Topology;
import org.clearmain.plugflow.Transport;
import org.clearmain.state.WallOptions;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.wall.WallModel;
import org.jspecify.annotations.Nullable;

/**
 * What every question about one network starts from: its topology in arrays, its dated walls, and open models that
 * keep their ordinary state. Threads share it. Hydraulics come from {@link #branch} or {@link #ordinary}, walls from
 * {@link #walls}, and a {@link Transport} of the asker's own brings the two together.
 */
public final class PreparedNetwork implements AutoCloseable {
    /** Solvers keep time in whole seconds. */
    private static final double SAME_INSTANT = 1;

    private final Pairing pairing;
    private final WallOptions options;
    private final NetworkWalls dated;
    private final ModelPool models;
    private final boolean answersWhatIf;
    private final @Nullable Topology topology;
    private final BitSet repeatedNodes = new BitSet();
    private double @Nullable [] meanDemands;

    /** Opens the model if it answers "what if", dates the walls, and tells the monitor what was assumed. */
    public PreparedNetwork(
            HydraulicsService hydraulics,
            HydraulicsRequest request,
            Pairing pairing,
            WallOptions options,
            Monitor monitor) {
        this.pairing = pairing;
        this.options = options;
        boolean connected = network().links().stream().noneMatch(link -> link.from() == Link.UNCONNECTED);
        topology = connected ? new Topology(network()) : null;
        findRepeatedNodes();
        dated = new NetworkWalls(pairing, options, monitor);
        answersWhatIf = hydraulics.answersWhatIf(request.kind());
        models = new ModelPool(hydraulics, request);
        if (answersWhatIf) {
            models.openFirst(monitor);
        }
    }

    /** Passes on only cancelling. A trial's warnings are about something that may never happen. */
    public static Monitor quiet(Monitor monitor) {
        return monitor.withoutProblems().withoutProgress();
    }

    public Pairing pairing() {
        return pairing;
    }

    public Network network() {
        return pairing.hydraulics().network();
    }

    public WallOptions wallOptions() {
        return options;
    }

    public NetworkWalls dated() {
        return dated;
    }

    public boolean answersWhatIf() {
        return answersWhatIf;
    }

    /**
     * The network in arrays.
     *
     * @throws InputException if the hydraulics do not say how the pipes join
     */
    public Topology topology() {
        if (topology == null) {
            throw new InputException(
                    "These hydraulics give each pipe's flow but not how the pipes join, so water cannot"
                            + " be followed through them. Give a model of the network.");
        }
        return topology;
    }

    /** Whether only {@linkplain Pairing#isRepeat repeats} meet at a node, so that it is no place on the ground. */
    public boolean isRepeat(int node) {
        return repeatedNodes.get(node);
    }

    /** The walls on the as-of date, under a law. */
    public WallSet walls(WallModel law) {
        return new WallSet(dated, stretch -> stretch.wall().state().profile(), law);
    }

    /** Puts questions to a model that no other thread is using. */
    public <T> T ask(Function<WhatIfModel, T> questions, Monitor monitor) {
        return models.ask(questions, monitor);
    }

    /** The same, to one that has answered nothing before, so that not even rounding depends on which thread came first. */
    public <T> T askAfresh(Function<WhatIfModel, T> questions, Monitor monitor) {
        return models.askAfresh(questions, monitor);
    }

    /**
     * Solves from the ordinary state at one time until another, and hands on each step as it is solved.
     *
     * @param longestStep that transport will take on these flows, in seconds
     * @throws UnbalancedException if the solver halts
     */
    public void branch(
            double from,
            double until,
            List<Intervention> interventions,
            double longestStep,
            Consumer<SolvedStep> listener,
            Monitor monitor) {
        Topology arrays = topology();
        WhatIfModel.Steps steps = (start, seconds, state) -> listener.accept(new SolvedStep(
                start,
                Math.min(until, start + seconds),
                state,
                new Flows(arrays, state::flow, longestStep),
                changesAt(start, interventions)));
        ask(
                model -> {
                    if (from == 0) {
                        model.run(until, interventions, steps, monitor);
                    } else {
                        model.branch(from, until, interventions, steps, monitor);
                    }
                    return model;
                },
                monitor);
    }

    /** The flows between two times when nothing happens. */
    public FlowRecord ordinary(double from, double until, double longestStep, Monitor monitor) {
        List<SolvedStep> steps = new ArrayList<>();
        branch(from, until, List.of(), longestStep, steps::add, monitor);
        return new FlowRecord(steps);
    }

    /** What customers take at each node over the ordinary cycle, in m³/s. The array is shared: never write to it. */
    public synchronized double[] meanDemands(Monitor monitor) {
        if (meanDemands == null) {
            Hydraulics cycle = pairing.hydraulics();
            meanDemands = answersWhatIf
                    ? ask(model -> MeanDemands.of(cycle, model, monitor), monitor)
                    : MeanDemands.of(cycle);
            double[] means = meanDemands;
            repeatedNodes.stream().forEach(node -> means[node] = 0);
        }
        return meanDemands;
    }

    @Override
    public void close() {
        models.close();
    }

    private void findRepeatedNodes() {
        List<Link> links = network().links();
        BitSet real = new BitSet();
        for (int i = 0; i < links.size(); i++) {
            if (links.get(i).isPipe() && links.get(i).from() != Link.UNCONNECTED) {
                BitSet ends = pairing.isRepeat(i) ? repeatedNodes : real;
                ends.set(links.get(i).from());
                ends.set(links.get(i).to());
            }
        }
        repeatedNodes.andNot(real);
    }

    private static boolean changesAt(double time, List<Intervention> interventions) {
        for (Intervention each : interventions) {
            if (Math.abs(each.start() - time) < SAME_INSTANT || Math.abs(each.end() - time) < SAME_INSTANT) {
                return true;
            }
        }
        return false;
    }
}
