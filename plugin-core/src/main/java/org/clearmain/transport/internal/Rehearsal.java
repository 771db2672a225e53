package org.clearmain.transport.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.WhatIfModel;
import org.clearmain.task.Monitor;
import org.clearmain.transport.FrameObserver;
import org.clearmain.transport.Scenario;
import org.clearmain.transport.SimulationOptions;

/** A scenario run only to see whether it keeps within limits. */
public final class Rehearsal {
    private final Totals totals;
    private final double[] leftInLink;

    /**
     * Runs it on an open model.
     *
     * @param walls for each link; they are used up
     * @param listener hears the hydraulic steps
     */
    public Rehearsal(
            WhatIfModel model,
            Scenario scenario,
            SimulationOptions options,
            List<LinkWall> walls,
            WhatIfModel.Steps listener,
            FrameObserver observer,
            Monitor monitor) {
        EventRun run = new EventRun(scenario, options, walls, observer, monitor);
        WhatIfModel.Steps both = (start, seconds, state) -> {
            listener.accept(start, seconds, state);
            run.accept(start, seconds, state);
        };
        model.run(scenario.duration(), scenario.interventions(), both, monitor);
        totals = run.finish();
        leftInLink = IntStream.range(0, walls.size())
                .mapToDouble(link -> run.transport().conduit(link).greatest())
                .toArray();
    }

    /** In NTU. */
    public double peak(int node) {
        return totals.node(node).peak();
    }

    /** The highest turbidity still in a pipe at the end, in NTU. */
    public double leftIn(int link) {
        return leftInLink[link];
    }

    /** In metres of water. */
    public double leastPressure(int node) {
        return totals.leastPressure(node);
    }

    public boolean hasCustomers(int node) {
        return totals.supplied(node) > 0;
    }
}
