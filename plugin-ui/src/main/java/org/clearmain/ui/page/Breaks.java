package org.clearmain.ui.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Ways to cut values into classes. Each gives rising, distinct breaks, and a value on a break is in the lower class. */
final class Breaks {
    /** The search for natural breaks takes the square of this many values, spread evenly through the sorted whole. */
    private static final int SAMPLE = 1500;

    private Breaks() {}

    /** Classes with equal numbers of values, as far as ties allow. */
    static List<Double> quantile(double[] sorted, int classes) {
        return tidy(
                sorted,
                IntStream.range(1, classes)
                        .mapToDouble(cut -> sorted[Math.max(0, (int) ((long) sorted.length * cut / classes) - 1)]));
    }

    /** Jenks's: the classes with the least sum of squares about their means, found exactly by Fisher's method. */
    static List<Double> natural(double[] sorted, int classes) {
        int count = Math.min(SAMPLE, sorted.length);
        double[] values = IntStream.range(0, count)
                .mapToDouble(i -> sorted[(int) ((sorted.length - 1L) * i / Math.max(1, count - 1))])
                .toArray();
        // The least cost of the first so many values, and where the last of its classes starts.
        double[] least = new double[count + 1];
        Arrays.fill(least, 1, count + 1, Double.POSITIVE_INFINITY);
        int[][] starts = new int[classes][count + 1];
        for (int[] start : starts) {
            for (int end = count; end > 0; end--) {
                double sum = 0;
                double squares = 0;
                double best = Double.POSITIVE_INFINITY;
                for (int from = end - 1; from >= 0; from--) {
                    double offset = values[from] - values[end - 1];
                    sum += offset;
                    squares += offset * offset;
                    double cost = least[from] + squares - sum * sum / (end - from);
                    if (cost <= best) {
                        best = cost;
                        start[end] = from;
                    }
                }
                least[end] = best;
            }
        }
        DoubleStream.Builder breaks = DoubleStream.builder();
        int end = starts[classes - 1][count];
        for (int made = classes - 2; made >= 0 && end > 0; made--) {
            breaks.add(values[end - 1]);
            end = starts[made][end];
        }
        return tidy(sorted, breaks.build());
    }

    /** Rounds up to what a legend shows, so that it tells the truth, and drops breaks that would leave the top class empty. */
    private static List<Double> tidy(double[] sorted, DoubleStream breaks) {
        return breaks.map(value -> BigDecimal.valueOf(value)
                        .round(new MathContext(4, RoundingMode.CEILING))
                        .doubleValue())
                .filter(value -> value < sorted[sorted.length - 1])
                .sorted()
                .distinct()
                .boxed()
                .toList();
    }
}
