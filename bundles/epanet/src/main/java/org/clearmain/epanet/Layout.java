package org.clearmain.epanet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.epanet.Codes.LinkType;
import org.clearmain.epanet.Codes.NodeValue;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;

/** What no question changes in a model, read once so that a step need not ask the engine. Lengths are the model's. */
final class Layout {
    private static final Set<LinkType> ONE_WAY =
            EnumSet.of(LinkType.CHECKED_PIPE, LinkType.PUMP, LinkType.PRV, LinkType.PSV);

    private final Network network;
    private final LinkType[] types;
    private final double[] elevations;
    private final double[] leastLevels;
    private final Map<Integer, List<Control>> controls;
    private final int junctions;

    /** The links by which water can leave each node. */
    private final int[][] exits;

    /** By link, the sum of its two nodes, from which either gives the other. */
    private final int[] ends;

    Layout(Project project, Network network) {
        this.network = network;
        types = project.linkTypes().toArray(LinkType[]::new);
        elevations = project.all(NodeValue.ELEVATION, 1);
        junctions = (int) network.nodes().stream()
                .filter(node -> node.kind() == Node.Kind.JUNCTION)
                .count();
        leastLevels = project.some(NodeValue.LEAST_LEVEL, stores());
        controls = Control.all(project).stream().collect(Collectors.groupingBy(Control::link));
        exits = new int[elevations.length][0];
        ends = new int[types.length];
        for (int index = 0; index < types.length; index++) {
            Link link = network.links().get(index);
            ends[index] = link.from() + link.to();
            addExit(link.from(), index);
            if (!ONE_WAY.contains(types[index])) {
                addExit(link.to(), index);
            }
        }
    }

    private void addExit(int node, int link) {
        exits[node] = Arrays.copyOf(exits[node], exits[node].length + 1);
        exits[node][exits[node].length - 1] = link;
    }

    Network network() {
        return network;
    }

    /** How many there are. The engine puts them before the tanks and reservoirs. */
    int junctions() {
        return junctions;
    }

    /** The tanks and reservoirs. */
    int[] stores() {
        return IntStream.range(junctions, elevations.length).toArray();
    }

    boolean isTank(int node) {
        return network.nodes().get(node).kind() == Node.Kind.TANK;
    }

    /** As the model has it, whatever a closure has made of it. */
    LinkType type(int link) {
        return types[link];
    }

    double elevation(int node) {
        return elevations[node];
    }

    /** The head at which a tank is empty. */
    double leastHead(int tank) {
        return elevations[tank] + leastLevels[tank - junctions];
    }

    List<Control> controlsOn(int link) {
        return controls.getOrDefault(link, List.of());
    }

    /** The links that a junction's pressure switches. */
    IntStream switchedByPressure() {
        return controls.keySet().stream()
                .filter(link -> controlsOn(link).stream().anyMatch(control -> control.watchesJunction(network)))
                .mapToInt(Integer::intValue);
    }

    /** The nodes that water can reach from some sources, without passing a blocked link. */
    BitSet reached(BitSet sources, BitSet blocked) {
        BitSet reached = (BitSet) sources.clone();
        int[] frontier = Arrays.copyOf(sources.stream().toArray(), elevations.length);
        for (int waiting = sources.cardinality(); waiting > 0; ) {
            int node = frontier[--waiting];
            for (int link : exits[node]) {
                int other = ends[link] - node;
                if (!reached.get(other) && !blocked.get(link)) {
                    reached.set(other);
                    frontier[waiting++] = other;
                }
            }
        }
        return reached;
    }
}
