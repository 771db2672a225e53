package org.clearmain.epanet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.epanet.Codes.LinkType;
import org.clearmain.epanet.Codes.LinkValue;
import org.clearmain.epanet.Codes.NodeValue;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;

/**
 * Stops supply to the junctions that closures cut off. Left alone, EPANET would meet their demand through the shut
 * link while reporting no flow in it, so water would come from nowhere.
 */
final class Isolation {
    private static final Set<LinkType> ONE_WAY =
            EnumSet.of(LinkType.CHECKED_PIPE, LinkType.PUMP, LinkType.PRV, LinkType.PSV);

    /** In the model's feet or metres: a tank with less than this to give is empty. */
    private static final double EMPTY = 0.002;

    private final Project project;
    private final Network network;
    private final LinkType[] types;
    private final Map<Integer, Runnable> restorers = new HashMap<>();
    private final BitSet junctions = new BitSet();
    private final BitSet everCutOff = new BitSet();
    private BitSet cutOff = new BitSet();
    private List<List<Integer>> linksLeaving = List.of();
    private long first;

    Isolation(Project project, Network network) {
        this.project = project;
        this.network = network;
        types = IntStream.range(0, network.links().size())
                .mapToObj(project::linkType)
                .toArray(LinkType[]::new);
        IntStream.range(0, network.nodes().size())
                .filter(node -> network.nodes().get(node).kind() == Node.Kind.JUNCTION)
                .forEach(junctions::set);
    }

    BitSet cutOff() {
        return cutOff;
    }

    /** These are best shut too: open links with no flow and no source leave the engine's equations ill-conditioned. */
    Stream<Integer> linksWithin() {
        List<Link> links = network.links();
        return IntStream.range(0, links.size())
                .filter(link -> cutOff.get(links.get(link).from())
                        && cutOff.get(links.get(link).to()))
                .boxed();
    }

    /** Call when the closures are in force, and no draw or burst is yet, with the junctions that are to have one. */
    void set(Set<Integer> shut, BitSet tapped, long time) {
        cutOff = shut.isEmpty() && tapped.isEmpty() ? new BitSet() : cutOffBy(shut, tapped);
        for (int node : List.copyOf(restorers.keySet())) {
            if (!cutOff.get(node)) {
                requireNonNull(restorers.remove(node)).run();
            }
        }
        cutOff.stream().forEach(node -> restorers.computeIfAbsent(node, this::stopSupply));
        first = everCutOff.isEmpty() ? time : first;
        everCutOff.or(cutOff);
    }

    void report(Monitor monitor) {
        if (!everCutOff.isEmpty()) {
            String clock = Figures.clock((double) first);
            monitor.report(Problem.warning(
                            "supply_cut_off",
                            "Shut links or empty tanks leave " + Figures.count(everCutOff.cardinality(), "junction")
                                    + " without water, first at " + clock
                                    + ". Nothing is supplied or drawn there meanwhile.")
                    .withValue(network.nodes().get(everCutOff.nextSetBit(0)).id())
                    .at(clock));
        }
    }

    /** What no source reaches now, but one would if the closures were lifted, or that is to be tapped. */
    private BitSet cutOffBy(Set<Integer> shut, BitSet tapped) {
        double[] states = project.all(LinkValue.STATE, 1);
        // A check valve or pressure valve that is closed now will open if it is needed.
        IntPredicate usable = link -> states[link] != LinkState.CLOSED || opensByItself(link);
        BitSet lost = shut.isEmpty() ? new BitSet() : reached(link -> shut.contains(link) || usable.test(link));
        lost.or(tapped);
        lost.andNot(reached(link -> !shut.contains(link) && usable.test(link)));
        lost.and(junctions);
        return lost;
    }

    private boolean isSource(int node) {
        return switch (network.nodes().get(node).kind()) {
            case JUNCTION -> false;
            case RESERVOIR -> true;
            case TANK ->
                project.get(NodeValue.HEAD, node) - project.get(NodeValue.ELEVATION, node)
                        > project.get(NodeValue.LEAST_LEVEL, node) + EMPTY;
        };
    }

    private boolean opensByItself(int link) {
        return types[link] == LinkType.CHECKED_PIPE
                || !LinkState.of(project, link).isShut();
    }

    private BitSet reached(IntPredicate passable) {
        if (linksLeaving.isEmpty()) {
            linksLeaving = linksLeaving();
        }
        BitSet reached = new BitSet();
        IntStream.range(0, network.nodes().size()).filter(this::isSource).forEach(reached::set);
        Deque<Integer> frontier = reached.stream().boxed().collect(Collectors.toCollection(ArrayDeque::new));
        while (!frontier.isEmpty()) {
            int node = frontier.pop();
            for (int index : linksLeaving.get(node)) {
                Link link = network.links().get(index);
                int other = link.from() == node ? link.to() : link.from();
                if (!reached.get(other) && passable.test(index)) {
                    reached.set(other);
                    frontier.push(other);
                }
            }
        }
        return reached;
    }

    private List<List<Integer>> linksLeaving() {
        List<List<Integer>> leaving = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(network.nodes().size())
                .toList();
        for (int index = 0; index < network.links().size(); index++) {
            Link link = network.links().get(index);
            leaving.get(link.from()).add(index);
            if (!ONE_WAY.contains(types[index])) {
                leaving.get(link.to()).add(index);
            }
        }
        return leaving;
    }

    /** Gives what puts the supply back. */
    private Runnable stopSupply(int node) {
        double[] demands = new double[project.integer("getnumdemands", node + 1)];
        Arrays.setAll(demands, i -> project.number("getbasedemand", node + 1, i + 1));
        double emitter = project.get(NodeValue.EMITTER, node);
        supply(node, new double[demands.length], 0);
        return () -> supply(node, demands, emitter);
    }

    private void supply(int node, double[] demands, double emitter) {
        for (int i = 0; i < demands.length; i++) {
            project.call("setbasedemand", node + 1, i + 1, demands[i]);
        }
        // Setting an emitter, even to 0, gives it a flow.
        if (emitter != project.get(NodeValue.EMITTER, node)) {
            project.set(NodeValue.EMITTER, node, emitter);
        }
    }
}
