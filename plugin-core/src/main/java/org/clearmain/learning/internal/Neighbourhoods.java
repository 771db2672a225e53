package org.clearmain.learning.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;

/** Which junctions are so near one another that a test at one disturbs the walls that a test at the other would read. */
final class Neighbourhoods {
    /** Metres along the mains: about as far as water travels in a test. */
    private static final double REACH = 400;

    private Neighbourhoods() {}

    /** The node itself is among them. Bellman and Ford's search suits so short a reach. */
    static Set<Integer> around(int node, Network network) {
        Map<Integer, Double> distances = new HashMap<>(Map.of(node, 0.0));
        for (boolean shortened = true; shortened; ) {
            shortened = false;
            for (Link link : network.links()) {
                shortened |= shorten(distances, link.from(), link.to(), link.length());
                shortened |= shorten(distances, link.to(), link.from(), link.length());
            }
        }
        return distances.keySet();
    }

    private static boolean shorten(Map<Integer, Double> distances, int from, int to, double length) {
        double distance = distances.getOrDefault(from, REACH) + length;
        if (distance >= distances.getOrDefault(to, REACH)) {
            return false;
        }
        distances.put(to, distance);
        return true;
    }
}
