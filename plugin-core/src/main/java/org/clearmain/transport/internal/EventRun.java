package org.clearmain.transport.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Snapshot;
import org.clearmain.plugflow.Transport;
import org.clearmain.prepared.SolvedStep;
import org.clearmain.task.Monitor;
import org.clearmain.transport.Frame;
import org.clearmain.transport.FrameObserver;
import org.clearmain.transport.Scenario;
import org.clearmain.transport.SimulationOptions;
import org.clearmain.units.Figures;
import org.jspecify.annotations.Nullable;

/** One simulation in progress: it takes hydraulic steps as they are solved, and keeps only running totals. */
final class EventRun implements Consumer<SolvedStep>, Frame {
    /** Times that differ by less than this many seconds are the same. */
    private static final double SLACK = 1e-6;

    private final Scenario scenario;
    private final SimulationOptions options;
    private final FrameObserver observer;
    private final Monitor monitor;
    private final Transport transport;
    private final Totals totals;
    private final double[] demands;

    /** Of a node, whose customers are then counted at another. */
    private final IntPredicate isRepeat;

    private @Nullable Snapshot state;
    private long framesSeen;

    EventRun(
            Transport transport,
            IntPredicate isRepeat,
            Scenario scenario,
            SimulationOptions options,
            FrameObserver observer,
            Monitor monitor) {
        this.isRepeat = isRepeat;
        this.scenario = scenario;
        this.options = options;
        this.observer = observer;
        this.monitor = monitor;
        Network network = scenario.network();
        this.transport = transport;
        totals = new Totals(network, options.limit());
        demands = new double[network.nodes().size()];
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

    private boolean isOver() {
        return time() >= scenario.duration() - SLACK;
    }

    @Override
    public void accept(SolvedStep step) {
        double end = step.end();
        state = step.state();
        Arrays.setAll(
                demands,
                node -> isRepeat.test(node) ? 0 : Math.max(0, step.state().demand(node)));
        step.applyTo(transport);
        totals.hold(step.state(), end - time());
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
        return transport.meanIn(link);
    }

    @Override
    public double flow(int link) {
        return requireNonNull(state).flow(link);
    }
}
