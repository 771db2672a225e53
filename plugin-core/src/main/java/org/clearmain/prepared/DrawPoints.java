package org.clearmain.prepared;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;
import org.clearmain.planning.Hydrant;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;

/** Lists the places at which a crew could draw water. */
public final class DrawPoints {
    private DrawPoints() {}

    /** One for each junction that has a hydrant, or with none given, for each where there could be one. */
    public static List<Hydrant> of(PreparedNetwork network, List<Hydrant> hydrants, Monitor monitor) {
        if (hydrants.isEmpty()) {
            monitor.report(Problem.warning(
                    "any_junction",
                    "No hydrants are given, so the sites are only junctions of the model, and may have no hydrant."
                            + " Check each on the ground before sending a crew."));
            return plainJunctions(network.network()).stream()
                    .filter(site -> !network.isRepeat(site.node()))
                    .toList();
        }
        Map<Integer, Hydrant> byNode = new TreeMap<>();
        hydrants.stream()
                .sorted(Comparator.comparing(Hydrant::id))
                .forEach(hydrant -> byNode.putIfAbsent(hydrant.node(), hydrant));
        if (byNode.size() < hydrants.size()) {
            monitor.report(Problem.info(
                    "hydrants_share_junction",
                    "Where hydrants share a junction, the first by ID stands for them all, which leaves out "
                            + (hydrants.size() - byNode.size()) + "."));
        }
        return List.copyOf(byNode.values());
    }

    /** Not the ends of a valve or pump, nor where a tank joins. */
    private static List<Hydrant> plainJunctions(Network network) {
        List<Node> nodes = network.nodes();
        BitSet plant = new BitSet();
        for (Link link : network.links()) {
            if (!link.isPipe()
                    || nodes.get(link.from()).kind() == Node.Kind.TANK
                    || nodes.get(link.to()).kind() == Node.Kind.TANK) {
                plant.set(link.from());
                plant.set(link.to());
            }
        }
        return IntStream.range(0, nodes.size())
                .filter(node -> nodes.get(node).kind() == Node.Kind.JUNCTION && !plant.get(node))
                .mapToObj(node -> new Hydrant(nodes.get(node).id(), node))
                .toList();
    }
}
