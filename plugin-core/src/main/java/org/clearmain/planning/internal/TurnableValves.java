package org.clearmain.planning.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.clearmain.asset.Valve;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Snapshot;
import org.clearmain.planning.Work;

/** The valves that a crew may turn. */
final class TurnableValves {
    /** A link that brings less than this share of the draw is not one of the ways to the hydrant. */
    private static final double SLIGHT = 0.1;

    /** Metres of head. A model's valve that loses more is regulating pressure or flow, and is not for a crew to turn. */
    private static final double OPEN_LOSS = 0.5;

    /** Metres of main from the hydrant, within which a crew can drive from one valve to the next in the time allowed. */
    private static final double FURTHEST = 1500;

    private record Reached(int node, double metres) {}

    private final Network network;
    private final Inflows inflows;

    /** The ID of a valve that may be turned, by link. */
    private final Map<Integer, String> byLink = new HashMap<>();

    /** Takes the model's own valves if none are given. */
    TurnableValves(Network network, List<Valve> given, Snapshot ordinary, Inflows inflows) {
        this.network = network;
        this.inflows = inflows;
        given.stream()
                .filter(valve -> !valve.closed() && !valve.untouchable())
                .forEach(valve ->
                        byLink.merge(valve.link(), valve.id(), (one, other) -> one.compareTo(other) < 0 ? one : other));
        for (int i = 0; given.isEmpty() && i < network.links().size(); i++) {
            Link link = network.links().get(i);
            if (link.kind() == Link.Kind.VALVE
                    && Math.abs(ordinary.pressure(link.from()) - ordinary.pressure(link.to())) < OPEN_LOSS) {
                byLink.put(i, link.id());
            }
        }
    }

    boolean isEmpty() {
        return byLink.isEmpty();
    }

    List<Work.Shut> named(List<Integer> links) {
        return links.stream()
                .map(link -> new Work.Shut(
                        requireNonNull(byLink.get(link)),
                        network.links().get(link).id()))
                .toList();
    }

    /** The links with a valve that bring a hydrant some of its draw, the nearest first. */
    List<Integer> onTheWaysTo(Response response) {
        List<Integer> valved = new ArrayList<>();
        BitSet seen = new BitSet();
        Queue<Reached> reached = new PriorityQueue<>(Comparator.comparingDouble(Reached::metres));
        reached.add(new Reached(response.hydrant().node(), 0));
        while (!reached.isEmpty() && reached.element().metres() < FURTHEST) {
            Reached at = reached.remove();
            for (int link : inflows.into(at.node(), response.drawn(), 0)) {
                if (!seen.get(link) && Math.abs(response.in(link).share()) >= SLIGHT) {
                    seen.set(link);
                    if (byLink.containsKey(link)) {
                        valved.add(link);
                    }
                    reached.add(new Reached(
                            inflows.upstreamEnd(link, response.drawn()),
                            at.metres() + network.links().get(link).length()));
                }
            }
        }
        return valved;
    }
}
