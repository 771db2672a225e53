package org.clearmain.surge.internal;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.clearmain.surge.Surge;
import org.clearmain.surge.Surge.Trace;
import org.clearmain.surge.SurgeOptions;

/** What is noted of a flow as it runs. */
final class Gauges {
    private static final double SETTLED = 0.01;

    final double[] times;
    final double[] highestHead;
    final double[] lowestHead;
    final double[] highestShear;

    private final Flow flow;
    private final Map<Trace, Recorder> traces = new EnumMap<>(Trace.class);
    private final double finalVelocity;
    private final double band;
    private double lastUnsettled;
    private OptionalDouble vapourTime = OptionalDouble.empty();
    private double vapourPlace;

    /** Takes the flow at time 0, and the mean velocity in m/s that it will come to. */
    Gauges(Flow flow, double finalVelocity, SurgeOptions options) {
        this.flow = flow;
        this.finalVelocity = finalVelocity;
        band = SETTLED * Math.max(finalVelocity, flow.mean[0]);
        times = Recorder.times(options, flow.grid.step());
        highestHead = flow.head.clone();
        lowestHead = flow.head.clone();
        highestShear = flow.shear.clone();
        for (Trace trace : Trace.values()) {
            traces.put(trace, new Recorder(times));
        }
    }

    void read(double time) {
        Grid grid = flow.grid;
        trace(Trace.FLOW_MID).add(time, flow.mean[grid.middle()] * grid.main().area());
        trace(Trace.HEAD_MID).add(time, flow.head[grid.middle()]);
        trace(Trace.SHEAR_MID).add(time, flow.shear[grid.middle()]);
        trace(Trace.HEAD_VALVE).add(time, flow.head[grid.reaches()]);
        if (Math.abs(flow.mean[grid.middle()] - finalVelocity) > band) {
            lastUnsettled = time;
        }
        for (int node = 0; node < grid.nodes(); node++) {
            highestHead[node] = Math.max(highestHead[node], flow.head[node]);
            lowestHead[node] = Math.min(lowestHead[node], flow.head[node]);
            highestShear[node] = Math.max(highestShear[node], flow.shear[node]);
            if (flow.head[node] <= Surge.VAPOUR_HEAD && vapourTime.isEmpty()) {
                vapourTime = OptionalDouble.of(time);
                vapourPlace = node * grid.reach();
            }
        }
    }

    Recorder trace(Trace trace) {
        return requireNonNull(traces.get(trace));
    }

    /** In m/s. */
    double finalVelocity() {
        return finalVelocity;
    }

    OptionalDouble settlingTime() {
        boolean stayed =
                times[times.length - 1] - lastUnsettled >= flow.grid.main().wavePeriod() / 2;
        return stayed ? OptionalDouble.of(lastUnsettled) : OptionalDouble.empty();
    }

    OptionalDouble vapourTime() {
        return vapourTime;
    }

    /** Where the water first boiled, in metres from the reservoir. */
    double vapourPlace() {
        return vapourPlace;
    }
}
