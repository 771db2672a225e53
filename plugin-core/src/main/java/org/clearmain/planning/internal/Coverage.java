package org.clearmain.planning.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The most that any of some jobs removes from each layer, so that what another would add to them can be told. */
final class Coverage {
    private record Offer(int job, double adds) {}

    private final ScoreModel scores;
    private final double[] covered;

    /** Of no jobs. */
    Coverage(ScoreModel scores) {
        this.scores = scores;
        covered = new double[scores.count()];
    }

    Coverage copy() {
        Coverage copy = new Coverage(scores);
        System.arraycopy(covered, 0, copy.covered, 0, covered.length);
        return copy;
    }

    double total() {
        return Arrays.stream(covered).sum();
    }

    double addedBy(ScoreModel.Cuts cuts) {
        double added = 0;
        for (int i = 0; i < cuts.layers().length; i++) {
            added += addedBy(cuts.layers()[i], cuts.depths()[i]);
        }
        return added;
    }

    /** By a shear in Pa, held on one link for so many seconds. */
    double addedBy(int link, double shear, double seconds) {
        double added = 0;
        for (int index : scores.layersOn(link)) {
            ScoreModel.Layer layer = scores.get(index);
            if (shear > layer.strength()) {
                added += addedBy(index, Math.min(1, layer.erosion() * (shear - layer.strength()) * seconds));
            }
        }
        return added;
    }

    /**
     * Takes in up to so many of the jobs on offer, each the one that then adds most, and gives their indexes. What a job
     * adds only falls as others are taken, so an offer that is still best when made afresh is the best (Minoux, 1978).
     */
    int[] takeBest(IntStream offered, IntFunction<ScoreModel.Cuts> jobs, int count) {
        Queue<Offer> offers = new PriorityQueue<>(
                Comparator.comparingDouble(Offer::adds).reversed().thenComparingInt(Offer::job));
        offered.forEach(job -> offers.add(new Offer(job, addedBy(jobs.apply(job)))));
        IntStream.Builder taken = IntStream.builder();
        for (int left = count; left > 0 && !offers.isEmpty(); ) {
            int job = offers.remove().job();
            ScoreModel.Cuts cuts = jobs.apply(job);
            double adds = addedBy(cuts);
            if (!offers.isEmpty() && adds < offers.element().adds()) {
                offers.add(new Offer(job, adds));
            } else {
                for (int i = 0; i < cuts.layers().length; i++) {
                    covered[cuts.layers()[i]] += addedBy(cuts.layers()[i], cuts.depths()[i]);
                }
                taken.add(job);
                left--;
            }
        }
        return taken.build().toArray();
    }

    private double addedBy(int layer, double depth) {
        return Math.max(0, scores.scoreRemovedFrom(layer, depth) - covered[layer]);
    }
}
