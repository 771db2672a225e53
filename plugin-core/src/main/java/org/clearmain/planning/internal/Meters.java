package org.clearmain.planning.internal;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;
import org.clearmain.planning.Briefing;
import org.clearmain.planning.Hydrant;
import org.clearmain.planning.PlanOptions;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;

/** Says where a crew must measure turbidity, and at what reading to step back, since walls may hold more than is assumed. */
final class Meters {
    /** NTU. A smaller reading than this cannot be told from the scatter of a field turbidimeter. */
    private static final double LEAST_READING = 1;

    /** A flush that reads this many times what is expected may reach more people than were warned. */
    private static final double FLUSH_READING = 1.25;

    /** A meter speaks for another place if it reads this share of what that does. Our judgement. */
    private static final double SPEAKS_FOR = 0.5;

    /** Water within this share of the limit needs no meter, even if the walls hold several times what is assumed. */
    private static final double HARMLESS = 0.15;

    private final Network network;
    private final double limit;

    /** By junction. The first ID stands for all that share one. */
    private final Map<Integer, String> hydrants;

    Meters(Network network, PlanOptions options) {
        this.network = network;
        limit = options.risk().limit();
        hydrants = options.hydrants().stream()
                .sorted(Comparator.comparing(Hydrant::id))
                .collect(Collectors.toMap(Hydrant::node, Hydrant::id, (first, later) -> first));
    }

    /**
     * The reading that would put the worst place at the limit, from what is expected at the meter and there, in NTU. It
     * is taken with the background in it, which raises the worst place by no more than it does the meter.
     */
    double stepBack(double reading, double worst) {
        return worst > limit
                ? Math.max(LEAST_READING, FLUSH_READING * reading)
                : Math.min(limit, Math.max(LEAST_READING, worst > 0 ? reading * limit / worst : limit));
    }

    /**
     * By the worst place that the job's hydrant does not speak for, if there is one.
     *
     * @param raised whether the job makes a node's water worse
     * @param worst NTU anywhere, during or after the job
     */
    Optional<Briefing.Sampling> second(StepPeaks peaks, int hydrant, IntPredicate raised, double worst) {
        return IntStream.range(0, network.nodes().size())
                .filter(node -> node != hydrant && isJunction(node))
                .filter(node -> raised.test(node) && peaks.unseenAt(node, SPEAKS_FOR) > HARMLESS * limit)
                .boxed()
                .max(Comparator.comparingDouble(node -> peaks.unseenAt(node, SPEAKS_FOR)))
                .map(place -> firstToShow(place, hydrant, peaks))
                .map(node -> new Briefing.Sampling(
                        hydrants.getOrDefault(node, network.nodes().get(node).id()),
                        node,
                        hydrants.containsKey(node),
                        peaks.at(node),
                        stepBack(peaks.at(node), worst)));
    }

    /** Of the junctions that have the same water as a place, the one whose meter would trip soonest. A hydrant comes before a tap. */
    private int firstToShow(int place, int drawn, StepPeaks peaks) {
        IntPredicate sameWater = node -> node != drawn && peaks.at(node) >= SPEAKS_FOR * peaks.at(place);
        Graph<Integer, DefaultEdge> plume = new Pseudograph<>(DefaultEdge.class);
        plume.addVertex(place);
        network.links().stream()
                .filter(link -> sameWater.test(link.from()) && sameWater.test(link.to()))
                .forEach(link -> Graphs.addEdgeWithVertices(plume, link.from(), link.to()));
        return new ConnectivityInspector<>(plume)
                .connectedSetOf(place).stream()
                        .filter(this::isJunction)
                        .min(Comparator.comparing((Integer node) -> !hydrants.containsKey(node))
                                .thenComparingDouble(peaks::timeOfRise)
                                .thenComparing(Comparator.naturalOrder()))
                        .orElseThrow();
    }

    private boolean isJunction(int node) {
        return network.nodes().get(node).kind() == Node.Kind.JUNCTION;
    }
}
