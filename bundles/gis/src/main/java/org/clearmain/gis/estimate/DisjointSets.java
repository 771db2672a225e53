package org.clearmain.gis.estimate;

import java.util.stream.IntStream;

/** Union-find, with path halving. */
final class DisjointSets {
    private final int[] parents;

    DisjointSets(int size) {
        parents = IntStream.range(0, size).toArray();
    }

    /** The member that stands for this one's set. */
    int find(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** The member that stands for the second set then stands for both. */
    void union(int first, int second) {
        parents[find(first)] = find(second);
    }
}
