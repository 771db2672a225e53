package org.clearmain.planning.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.function.Consumer;
import org.clearmain.plugflow.Topology;
import org.clearmain.plugflow.Transport;
import org.clearmain.prepared.SolvedStep;

/** Follows solved flows through the whole network, and keeps only what decides whether a job is within its limits. */
final class JobTrial implements Consumer<SolvedStep> {
    /** As a share of the limit: water that differs by less is one parcel. It is far within the room that a check leaves. */
    private static final double ALIKE = 1e-3;

    private final Transport transport;
    private final double[] peak;
    private final double[] leastPressure;
    private final BitSet hasCustomers = new BitSet();
    private final Consumer<Transport> watcher;

    /** On walls at their fullest. The watcher sees the water after each step of the transport. */
    JobTrial(Topology topology, PlannedMains planned, Consumer<Transport> watcher) {
        this.watcher = watcher;
        transport = new Transport(topology)
                .restart(
                        planned.fullestWalls().eroding(),
                        Map.of(),
                        ALIKE * planned.options().risk().limit());
        peak = new double[topology.nodeCount()];
        leastPressure = new double[peak.length];
        Arrays.fill(leastPressure, Double.POSITIVE_INFINITY);
    }

    @Override
    public void accept(SolvedStep step) {
        for (int node = 0; node < peak.length; node++) {
            leastPressure[node] = Math.min(leastPressure[node], step.state().pressure(node));
            if (step.state().demand(node) > 0) {
                hasCustomers.set(node);
            }
        }
        step.applyTo(transport);
        transport.advanceTo(step.end(), seconds -> {
            for (int i = 0; i < transport.mixedCount(); i++) {
                int node = transport.mixedNode(i);
                peak[node] = Math.max(peak[node], transport.at(node).peak());
            }
            watcher.accept(transport);
        });
    }

    /** In NTU. */
    double peak(int node) {
        return peak[node];
    }

    /** The highest turbidity still in a pipe, in NTU. */
    double leftIn(int link) {
        return transport.greatestIn(link);
    }

    /** In metres of water. */
    double leastPressure(int node) {
        return leastPressure[node];
    }

    boolean hasCustomers(int node) {
        return hasCustomers.get(node);
    }
}
