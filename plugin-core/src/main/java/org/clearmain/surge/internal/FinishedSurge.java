package org.clearmain.surge.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.clearmain.surge.FlowModel;
import org.clearmain.surge.Pipeline;
import org.clearmain.surge.Surge;
import org.clearmain.surge.SurgeOptions;
import org.clearmain.surge.ValveMovement;
import org.clearmain.task.Problem;
import org.clearmain.transport.MassBalance;
import org.locationtech.jts.geom.Envelope;

/** A run that has ended. */
final class FinishedSurge implements Surge {
    private final FlowModel model;
    private final Grid grid;
    private final ValveMovement valve;
    private final SurgeOptions options;
    private final Gauges gauges;
    private final double[] released;
    private final MassBalance balance;
    private final List<Problem> problems;

    FinishedSurge(
            FlowModel model, Grid grid, ValveMovement valve, SurgeOptions options, Run run, List<Problem> problems) {
        this.model = model;
        this.grid = grid;
        this.valve = valve;
        this.options = options;
        this.problems = problems;
        gauges = run.gauges;
        released = run.walls.released();
        balance = run.balance();
    }

    @Override
    public FlowModel model() {
        return model;
    }

    @Override
    public Pipeline main() {
        return grid.main();
    }

    @Override
    public ValveMovement valve() {
        return valve;
    }

    @Override
    public SurgeOptions options() {
        return options;
    }

    @Override
    public double[] times() {
        return gauges.times.clone();
    }

    @Override
    public double[] trace(Trace trace) {
        return gauges.trace(trace).values();
    }

    @Override
    public double peak(Trace trace) {
        return gauges.trace(trace).peak();
    }

    @Override
    public double[] distances() {
        return IntStream.range(0, grid.nodes())
                .mapToDouble(node -> node * grid.reach())
                .toArray();
    }

    @Override
    public double[] envelope(Envelope envelope) {
        double[] values =
                switch (envelope) {
                    case HIGHEST_HEAD -> gauges.highestHead;
                    case LOWEST_HEAD -> gauges.lowestHead;
                    case HIGHEST_SHEAR -> gauges.highestShear;
                    case RELEASED -> released;
                };
        return values.clone();
    }

    @Override
    public double finalFlow() {
        return gauges.finalVelocity() * main().area();
    }

    @Override
    public OptionalDouble settlingTime() {
        return gauges.settlingTime();
    }

    @Override
    public OptionalDouble vapourTime() {
        return gauges.vapourTime();
    }

    @Override
    public MassBalance balance() {
        return balance;
    }

    @Override
    public List<Problem> problems() {
        return problems;
    }
}
