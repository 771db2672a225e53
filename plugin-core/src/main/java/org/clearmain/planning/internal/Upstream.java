package org.clearmain.planning.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;

/** Which nodes lie upstream of which, by the ordinary flows. */
final class Upstream {
    /** m³/s. Less than this has no direction worth the name. */
    private static final double LEAST_FLOW = 1e-6;

    private final Map<Integer, List<Integer>> next = new HashMap<>();
    private final Map<Integer, BitSet> reached = new HashMap<>();

    Upstream(Network network, IntToDoubleFunction flows) {
        for (int i = 0; i < network.links().size(); i++) {
            Link link = network.links().get(i);
            double flow = flows.applyAsDouble(i);
            if (link.from() != Link.UNCONNECTED && Math.abs(flow) > LEAST_FLOW) {
                next.computeIfAbsent(flow > 0 ? link.from() : link.to(), node -> new ArrayList<>())
                        .add(flow > 0 ? link.to() : link.from());
            }
        }
    }

    /** Whether water goes from one node to another and not back. */
    boolean feeds(int from, int to) {
        return from != Link.UNCONNECTED
                && to != Link.UNCONNECTED
                && below(from).get(to)
                && !below(to).get(from);
    }

    private BitSet below(int start) {
        return reached.computeIfAbsent(start, key -> {
            BitSet seen = new BitSet();
            Deque<Integer> open = new ArrayDeque<>(List.of(start));
            while (!open.isEmpty()) {
                int node = open.pop();
                if (!seen.get(node)) {
                    seen.set(node);
                    open.addAll(next.getOrDefault(node, List.of()));
                }
            }
            return seen;
        });
    }
}
