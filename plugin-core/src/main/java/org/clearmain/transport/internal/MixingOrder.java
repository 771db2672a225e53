package org.clearmain.transport.internal;

import java.util.Arrays;

/**
 * The order in which to mix nodes, so that each comes after those whose water reaches it within one step. Where water
 * can go right round a loop in a step, as through a pump and its bypass, no such order exists, and that stretch of the
 * order is mixed again and again until it settles.
 */
final class MixingOrder {
    /** As a share of the highest turbidity in the loop. */
    private static final double SETTLED = 1e-12;

    /** Enough for a loop that renews 0.03% of its water in a step. A tighter one shows in the mass balance. */
    private static final int MOST_SWEEPS = 100_000;

    private final Mixer[] nodes;
    private final int[] order;
    private final int[] place;

    /** For each place, the last place that feeds it from later in the order; -1 if none does. */
    private final int[] fedFrom;

    /** For the flows that the nodes now hold, and steps of up to so many seconds. */
    MixingOrder(Mixer[] nodes, double longestStep) {
        this.nodes = nodes;
        order = new int[nodes.length];
        place = new int[nodes.length];
        fedFrom = new int[nodes.length];
        sort(longestStep);
        Arrays.fill(fedFrom, -1);
        for (int node = 0; node < nodes.length; node++) {
            for (Conduit conduit : nodes[node].attached()) {
                if (feeds(conduit, node, longestStep) && place[conduit.upstream()] >= place[node]) {
                    fedFrom[place[node]] = Math.max(fedFrom[place[node]], place[conduit.upstream()]);
                }
            }
        }
    }

    void mix() {
        int next = 0;
        while (next < order.length) {
            if (fedFrom[next] < 0) {
                nodes[order[next++]].mix(nodes);
            } else {
                next = settle(next);
            }
        }
    }

    /** Mixes the loops that start at a place, and gives the place after them. */
    private int settle(int first) {
        int last = first;
        for (int i = first; i <= last; i++) {
            last = Math.max(last, fedFrom[i]);
        }
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double change = 0;
            double highest = 0;
            for (int i = first; i <= last; i++) {
                Mixer node = nodes[order[i]];
                change = Math.max(change, node.mix(nodes));
                highest = Math.max(highest, Math.abs(node.leaving().mean()));
            }
            if (change <= SETTLED * highest) {
                break;
            }
        }
        return last + 1;
    }

    /** Depth first, upstream, without recursion: a chain of short pipes may be thousands long. */
    private void sort(double longestStep) {
        boolean[] seen = new boolean[nodes.length];
        int[] tried = new int[nodes.length];
        int[] path = new int[nodes.length];
        int placed = 0;
        for (int root = 0; root < nodes.length; root++) {
            int depth = seen[root] ? -1 : 0;
            path[0] = root;
            seen[root] = true;
            while (depth >= 0) {
                int node = path[depth];
                Conduit[] attached = nodes[node].attached();
                if (tried[node] == attached.length) {
                    place[node] = placed;
                    order[placed++] = node;
                    depth--;
                    continue;
                }
                Conduit conduit = attached[tried[node]++];
                if (feeds(conduit, node, longestStep) && !seen[conduit.upstream()]) {
                    seen[conduit.upstream()] = true;
                    path[++depth] = conduit.upstream();
                }
            }
        }
    }

    private static boolean feeds(Conduit conduit, int node, double seconds) {
        return conduit.downstream() == node && conduit.flow() * seconds > conduit.volume();
    }
}
