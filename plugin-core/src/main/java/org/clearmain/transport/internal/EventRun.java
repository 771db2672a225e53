package org.clearmain.transport.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Snapshot;
import org.clearmain.hydraulics.WhatIfModel;
import org.clearmain.task.Monitor;
import org.clearmain.transport.Frame;
import org.clearmain.transport.FrameObserver;
import org.clearmain.transport.Scenario;
import org.clearmain.transport.SimulationOptions;
import org.clearmain.transport.TurbidSource;
import org.clearmain.units.Figures;

/** One simulation in progress: it takes hydraulic steps as they are solved, and keeps only running totals. */
final class EventRun implements WhatIfModel.Steps, Frame {
    /** Times that differ by less than this many seconds are the same. */
    private static final double SLACK = 1e-6;

    private final Scenario scenario;
    private final SimulationOptions options;
    private final FrameObserver observer;
    private final Monitor monitor;
    private final List<LinkWall> walls;
    private final Transport transport;
    private final Totals totals;
    private final double[] flows;
    private final double[] demands;
    private long framesSeen;

    EventRun(
            Scenario scenario,
            SimulationOptions options,
            List<LinkWall> walls,
            FrameObserver observer,
            Monitor monitor) {
        this.scenario = scenario;
        this.options = options;
        this.walls = walls;
        this.observer = observer;
        this.monitor = monitor;
        Network network = scenario.network();
        Map<Integer, Inlet> inlets = scenario.sources().stream()
                .collect(Collectors.toMap(
                        TurbidSource::node,
                        source -> new SeriesInlet(
                                source.turbidity(), options.walls().date(), scenario.duration(), monitor)));
        transport = new Transport(network, walls::get, inlets, options.step());
        totals = new Totals(network, options.limit());
        flows = new double[network.links().size()];
        demands = new double[network.nodes().size()];
    }

    @Override
    public void accept(double start, double seconds, Snapshot state) {
        follow(start + seconds, state, link -> walls.get(link).shearAt(state.flow(link)));
    }

    /** Runs on the ordinary cycle, repeated as often as it takes. */
    void repeat(Hydraulics cycle) {
        for (int count = 0; !isOver(); count++) {
            int step = count % cycle.stepCount();
            follow(time() + cycle.seconds(step), new CycleStep(cycle, step), link -> Math.abs(cycle.shear(step, link)));
        }
    }

    Transport transport() {
        return transport;
    }

    /** The totals of a run that has reached its end. */
    Totals finish() {
        if (!isOver()) {
            throw new IllegalStateException("The hydraulics stopped at " + Figures.clock(time()) + ", before the end");
        }
        totals.close(transport);
        return totals;
    }

    /** Solvers keep time in whole seconds. */
    private boolean isNow(double moment) {
        return Math.abs(moment - time()) < 1;
    }

    private boolean isOver() {
        return time() >= scenario.duration() - SLACK;
    }

    private void follow(double until, Snapshot state, IntToDoubleFunction shears) {
        double end = Math.min(until, scenario.duration());
        Arrays.setAll(flows, state::flow);
        Arrays.setAll(demands, node -> Math.max(0, state.demand(node)));
        transport.hold(link -> flows[link], shears);
        totals.hold(state, end - time());
        if (scenario.interventions().stream().anyMatch(each -> isNow(each.start()) || isNow(each.end()))) {
            transport.sharpen();
        }
        if (framesSeen == 0) {
            showFrame();
        }
        while (time() < end - SLACK) {
            double nextFrame = Math.min(scenario.duration(), (double) framesSeen * options.reportStep());
            transport.advanceTo(Math.min(end, nextFrame), this::count);
            if (time() >= nextFrame - SLACK) {
                showFrame();
            }
            monitor.progress("Following the water", time() / scenario.duration());
        }
    }

    private void count(double seconds) {
        if (monitor.isCancelled()) {
            throw new CancellationException("The simulation was cancelled");
        }
        totals.add(transport, seconds, demands);
    }

    private void showFrame() {
        framesSeen++;
        observer.observe(this);
    }

    @Override
    public double time() {
        return transport.time();
    }

    @Override
    public double atNode(int node) {
        return Math.max(0, transport.at(node).end());
    }

    @Override
    public double inLink(int link) {
        return transport.conduit(link).mean();
    }

    @Override
    public double flow(int link) {
        return flows[link];
    }
}
