package org.clearmain.epanet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clearmain.epanet.Codes.NodeValue;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;
import org.clearmain.hydraulics.Snapshot;

/** Reads a solved state out of the engine. */
final class Gauges {
    private final Project project;
    private final Units units;
    private final double[] elevations;
    private final int[] stores;
    private final List<Node> nodes;

    private static final class Reading implements Snapshot {
        private final double[] flows;
        private final double[] pressures;
        private final double[] demands;
        private final double[] discharges;
        private final double[] volumes;

        Reading(double[] flows, double[] pressures, double[] demands) {
            this.flows = flows;
            this.pressures = pressures;
            this.demands = demands;
            discharges = new double[demands.length];
            volumes = new double[demands.length];
        }

        @Override
        public double flow(int link) {
            return flows[link];
        }

        @Override
        public double pressure(int node) {
            return pressures[node];
        }

        @Override
        public double demand(int node) {
            return demands[node];
        }

        @Override
        public double discharge(int node) {
            return discharges[node];
        }

        @Override
        public double volume(int node) {
            return volumes[node];
        }
    }

    Gauges(Project project, Network network) {
        this.project = project;
        units = project.units();
        nodes = network.nodes();
        elevations = project.all(NodeValue.ELEVATION, units.length());
        stores = IntStream.range(0, nodes.size())
                .filter(node -> nodes.get(node).kind() != Node.Kind.JUNCTION)
                .toArray();
    }

    /** Takes what draws and bursts discharge, in m³/s by node, and the nodes that are cut off and so have no pressure. */
    Snapshot read(double[] flows, Map<Integer, Double> drawn, Map<Integer, Double> lost, BitSet cutOff) {
        double[] pressures = project.all(NodeValue.HEAD, units.length());
        Arrays.setAll(pressures, node -> cutOff.get(node) ? 0 : pressures[node] - elevations[node]);
        Reading reading = new Reading(flows, pressures, project.all(NodeValue.DEMAND_MET, units.flow()));
        drawn.forEach((node, flow) -> {
            // The engine counts a draw as demand, and taking it out again must not leave rounding as a customer.
            double rest = reading.demands[node] - flow;
            reading.demands[node] = Math.abs(rest) < 1e-12 * flow ? 0 : rest;
            reading.discharges[node] += flow;
        });
        lost.forEach((node, flow) -> reading.discharges[node] += flow);
        for (int node : stores) {
            reading.demands[node] = 0;
            if (nodes.get(node).kind() == Node.Kind.TANK) {
                reading.volumes[node] = project.get(NodeValue.VOLUME, node) * units.volume();
            }
        }
        return reading;
    }
}
