package org.clearmain.plugflow;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.Tank;
import org.jspecify.annotations.Nullable;

/**
 * Every node, where inflows mix completely. What its links do not account for is exchanged with the world outside: a
 * surplus leaves, as demand or overflow, and a shortfall is made up with clear water.
 */
final class Mixers {
    // What leaves each node in the step in hand, in NTU, as far as it is known.
    final double[] leavingStart;
    final double[] leavingEnd;

    /** The tanks and sources, which are mixed in every step. */
    final int[] alwaysMixed;

    private final Topology topology;
    private final Conduits conduits;

    /** Null at a plain junction, as nearly all nodes are. */
    private final @Nullable Vessel[] vessels;

    /** TPMU put into each junction in the step in hand. */
    private final double[] dosed;

    // So far, in TPMU.
    private double sourced;
    private double withdrawn;

    /** Clear water, with each tank holding so many m³. */
    Mixers(Topology topology, Conduits conduits, IntToDoubleFunction volumes, Map<Integer, Inlet> sources) {
        this.topology = topology;
        this.conduits = conduits;
        leavingStart = new double[topology.nodeCount()];
        leavingEnd = new double[leavingStart.length];
        dosed = new double[leavingStart.length];
        vessels = new Vessel[leavingStart.length];
        for (int node = 0; node < vessels.length; node++) {
            if (topology.isReservoir[node]) {
                vessels[node] = Vessel.reservoir();
            }
        }
        for (int node : topology.tanks) {
            Tank tank = requireNonNull(topology.network().nodes().get(node).tank());
            double volume = volumes.applyAsDouble(node);
            vessels[node] = Vessel.tank(tank, Double.isFinite(volume) ? volume : tank.volume());
        }
        sources.forEach((node, inlet) -> {
            Vessel known = vessels[node];
            Vessel vessel = known == null ? Vessel.junction() : known;
            vessels[node] = vessel;
            leavingEnd[node] = vessel.feedFrom(inlet);
        });
        alwaysMixed = IntStream.range(0, vessels.length)
                .filter(node -> vessels[node] != null)
                .toArray();
    }

    void dose(int junction, double tpmu) {
        dosed[junction] += tpmu;
    }

    void begin(Flows flows, double time, double seconds) {
        for (int node : alwaysMixed) {
            vessel(node).begin(flows.inflow[node] * seconds, flows.outflow[node] * seconds, time, seconds);
        }
    }

    /**
     * Mixes what a node's links deliver. It changes nothing that lasts, so it can be repeated round a loop.
     *
     * @param start ∑ flow × turbidity as the step starts
     */
    void mix(int node, Flows flows, double seconds, double start, double end) {
        Vessel vessel = vessels[node];
        double through = vessel != null ? vessel.entering() / seconds : passing(node, flows);
        if (through > 0) {
            double dose = dosed[node] == 0 ? 0 : dosed[node] / seconds;
            double perFlow = 1 / through;
            leavingStart[node] = (start + dose) * perFlow;
            leavingEnd[node] = (end + dose) * perFlow;
        } else {
            leavingStart[node] = standing(node);
            leavingEnd[node] = leavingStart[node];
        }
        if (vessel != null) {
            Ramp leaving = vessel.mix(leavingStart[node], leavingEnd[node]);
            leavingStart[node] = leaving.start;
            leavingEnd[node] = leaving.end;
        }
    }

    void finish(int node, Flows flows, double seconds) {
        Vessel vessel = vessels[node];
        if (vessel != null) {
            vessel.finish();
        } else {
            double surplus = Math.max(0, flows.inflow[node] - flows.outflow[node]);
            withdrawn += surplus * seconds * (leavingStart[node] + leavingEnd[node]) / 2;
        }
        if (dosed[node] != 0) {
            sourced += dosed[node];
            dosed[node] = 0;
        }
    }

    /** Forgets the last step's water, since a node that nothing turbid reaches is not mixed again. */
    void clear(int node) {
        leavingStart[node] = 0;
        leavingEnd[node] = 0;
    }

    /** m³ in a tank. */
    double volume(int tank) {
        return vessel(tank).volume();
    }

    boolean anyTankExceeds(double ntu) {
        for (int tank : topology.tanks) {
            if (vessel(tank).greatest() > ntu) {
                return true;
            }
        }
        return false;
    }

    double sourced() {
        return sourced
                + Arrays.stream(alwaysMixed)
                        .mapToDouble(node -> vessel(node).sourced())
                        .sum();
    }

    double withdrawn() {
        return withdrawn
                + Arrays.stream(alwaysMixed)
                        .mapToDouble(node -> vessel(node).withdrawn())
                        .sum();
    }

    double material() {
        return Arrays.stream(alwaysMixed)
                .mapToDouble(node -> vessel(node).material())
                .sum();
    }

    private Vessel vessel(int node) {
        return requireNonNull(vessels[node]);
    }

    private static double passing(int node, Flows flows) {
        return Math.max(flows.inflow[node], flows.outflow[node]);
    }

    /** Where nothing moves, a tap would draw on the ends of the pipes. */
    private double standing(int node) {
        double sum = 0;
        int pipes = 0;
        for (int i = topology.attached.first[node]; i < topology.attached.first[node + 1]; i++) {
            int link = topology.attached.links[i];
            if (topology.volume[link] > 0) {
                sum += conduits.beside(link, node);
                pipes++;
            }
        }
        return pipes == 0 ? 0 : sum / pipes;
    }
}
