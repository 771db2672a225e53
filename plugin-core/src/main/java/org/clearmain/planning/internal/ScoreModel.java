package org.clearmain.planning.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearmain.dating.DatedWall;
import org.clearmain.units.Si;

/**
 * An objective as a sum that a search can afford. Each wall's strengths above its ordinary peak are cut into a few
 * layers. Ordinary flows never touch those, so each only grows, at a steady rate, until a job cuts it down; and it scores
 * by what it holds, up to a cap. Immutable.
 */
final class ScoreModel {
    /** A smaller fall in φ than this is not worth following. */
    private static final double LEAST_CUT = 0.02;

    /** The share of a job's cuts, by weight, that a search may leave out. */
    private static final double SLIGHT = 0.02;

    private static final int[] NONE = {};

    /**
     * One range of strengths on one wall.
     *
     * @param strength at its middle, Pa
     * @param weight the score that each unit of φ adds
     * @param cap the most φ that counts
     * @param phi on the as-of date
     * @param growth in φ, each day
     */
    record Layer(UniformWall wall, double strength, double weight, double cap, double phi, double growth) {
        /** The layer between two strengths, as it is on the as-of date. */
        static Layer of(UniformWall wall, double lower, double upper, double weight, double cap) {
            DatedWall dated = wall.dated();
            double phi = dated.state().profile().mean(lower, upper);
            return new Layer(
                    wall, (lower + upper) / 2, weight, cap, phi, dated.vcdm().betaR() * Si.DAY);
        }

        /** βe, 1/Pa/s. */
        double erosion() {
            return wall.dated().vcdm().betaE();
        }

        double grown(double from, double days) {
            return Math.min(1, from + growth * days);
        }

        double score(double held) {
            return weight * Math.min(cap, held);
        }

        /** The score summed over some days of growth. */
        double summed(double from, double days) {
            if (from >= cap) {
                return weight * cap * days;
            }
            double rising = growth * days > cap - from ? (cap - from) / growth : days;
            return weight * ((from + growth * rising / 2) * rising + cap * (days - rising));
        }
    }

    /** What a job does: for each layer that it touches, the fall in φ. Never compared, and never written to. */
    @SuppressWarnings("ArrayRecordComponent")
    record Cuts(int[] layers, double[] depths) {}

    private final List<Layer> layers;
    private final int[][] byLink;
    private final int days;

    /** Sums the layers' scores over so many days from the as-of date. */
    ScoreModel(List<Layer> layers, int days) {
        this.layers = layers;
        this.days = days;
        Map<Integer, List<Integer>> onLink = IntStream.range(0, layers.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> layers.get(i).wall().link()));
        byLink = new int
                [onLink.keySet().stream().mapToInt(link -> link + 1).max().orElse(0)][0];
        onLink.forEach((link, own) ->
                byLink[link] = own.stream().mapToInt(Integer::intValue).toArray());
    }

    int count() {
        return layers.size();
    }

    Layer get(int index) {
        return layers.get(index);
    }

    /** Their indexes. The array is shared: never write to it. */
    int[] layersOn(int link) {
        return link < byLink.length ? byLink[link] : NONE;
    }

    int days() {
        return days;
    }

    Cuts cutsBy(List<JobShear> shears) {
        IntStream.Builder touched = IntStream.builder();
        DoubleStream.Builder depths = DoubleStream.builder();
        for (JobShear shear : shears) {
            for (int index : layersOn(shear.link())) {
                double depth =
                        get(index).erosion() * shear.excessOver(get(index).strength());
                if (depth >= LEAST_CUT) {
                    touched.add(index);
                    depths.add(Math.min(1, depth));
                }
            }
        }
        return new Cuts(touched.build().toArray(), depths.build().toArray());
    }

    /** Without the many slight cuts that together weigh next to nothing. */
    Cuts withoutSlightCuts(Cuts cuts) {
        IntToDoubleFunction size = i -> get(cuts.layers()[i]).weight() * cuts.depths()[i];
        double[] sizes = IntStream.range(0, cuts.layers().length)
                .mapToDouble(size)
                .sorted()
                .toArray();
        double spare = SLIGHT * Arrays.stream(sizes).sum();
        int dropped = 0;
        while (dropped < sizes.length - 1 && spare >= sizes[dropped]) {
            spare -= sizes[dropped++];
        }
        int least = dropped;
        int[] kept = IntStream.range(0, sizes.length)
                .filter(i -> size.applyAsDouble(i) >= sizes[least])
                .toArray();
        return new Cuts(
                Arrays.stream(kept).map(i -> cuts.layers()[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> cuts.depths()[i]).toArray());
    }

    /** The score that these cuts would remove, over a whole horizon, from the walls as that would leave them. */
    double scoreRemovedBy(Cuts cuts) {
        return IntStream.range(0, cuts.layers().length)
                .mapToDouble(i -> scoreRemovedFrom(cuts.layers()[i], cuts.depths()[i]))
                .sum();
    }

    /** The same for a fall in the φ of one layer. */
    double scoreRemovedFrom(int index, double depth) {
        Layer layer = get(index);
        double full = layer.grown(layer.phi(), days);
        return layer.summed(full, days) - layer.summed(Math.max(0, full - depth), days);
    }
}
