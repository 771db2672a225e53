package org.clearmain.planning.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Picks the sites worth searching among. Neighbouring hydrants do much the same, so the best on their own would all be in
 * one street. Each pass here takes sites by what they add to those already taken in that pass.
 */
final class Shortlist {
    private static final int PASSES = 3;
    private static final int LEAST_PER_PASS = 30;

    private Shortlist() {}

    /** Indexes in the sites, rising. Those with valves were picked as they were designed, and take no other's place. */
    static int[] of(ScoreModel scores, List<Site> sites, int jobsPerYear) {
        BitSet taken = new BitSet();
        IntStream.range(0, sites.size())
                .filter(site -> sites.get(site).shutsValves())
                .forEach(taken::set);
        for (int pass = 0; pass < PASSES; pass++) {
            int[] best = new Coverage(scores)
                    .takeBest(
                            IntStream.range(0, sites.size()).filter(site -> !taken.get(site)),
                            site -> sites.get(site).cuts(),
                            Math.max(LEAST_PER_PASS, 2 * jobsPerYear));
            Arrays.stream(best).forEach(taken::set);
        }
        return taken.stream().toArray();
    }
}
