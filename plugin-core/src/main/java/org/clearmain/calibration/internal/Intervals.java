package org.clearmain.calibration.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.calibration.Estimate;
import org.clearmain.calibration.internal.Objective.Trial;
import org.clearmain.units.Figures;

/**
 * 95% intervals about a best fit. They come from the slopes there, widened for errors that run in streaks or that grow
 * in events. Slopes cannot see a valley that is flat further off, so each coefficient is also pushed well aside and the
 * rest refitted; any such rival that does as well, within the noise, is taken into the intervals.
 */
final class Intervals {
    private static final double Z = 1.96;

    /** Keeps the inverse finite for a coefficient that has no effect, as a prior a hundred ranges wide would. */
    private static final double RIDGE = 1e-4;

    private static final int LONGEST_STREAK = 1000;

    private final Objective objective;
    private final Trial best;
    private final List<Axis> axes = new ArrayList<>();
    private final double[] centre;
    private final double[] low;
    private final double[] high;

    /**
     * Works out the intervals.
     *
     * @param resolution the least error that an observation is taken to have
     * @param widening a further factor on every variance
     * @param others where other searches ended
     */
    Intervals(Objective objective, Trial best, double resolution, double widening, List<Trial> others) {
        this.objective = objective;
        this.best = best;
        axes.addAll(objective.axes());
        Stream.of(objective.scale(), objective.offset())
                .filter(Objects::nonNull)
                .forEach(axes::add);
        centre = places(best);

        double[] residuals = objective.residuals(best.place());
        double freedom = Math.max(1, residuals.length - axes.size());
        double variance = Math.max(resolution * resolution, best.squaredError() / freedom);
        double[] correlations = correlations(residuals);
        // How many residuals count as one, for whatever changes slowly.
        double streak = 1 + 2 * Vectors.sum(correlations);
        double reach = student(Math.max(1, freedom / streak)) * Math.sqrt(widening);
        double[] spread = spreads(residuals, variance, correlations);
        low = IntStream.range(0, axes.size())
                .mapToDouble(i -> centre[i] - reach * spread[i])
                .toArray();
        high = IntStream.range(0, axes.size())
                .mapToDouble(i -> centre[i] + reach * spread[i])
                .toArray();

        double tolerated = reach * reach * variance * streak;
        Stream.concat(others.stream(), rivals(tolerated).stream())
                .filter(rival -> rival.squaredError() <= best.squaredError() + tolerated)
                .map(this::places)
                .forEach(rival -> {
                    Arrays.setAll(low, i -> Math.min(low[i], rival[i]));
                    Arrays.setAll(high, i -> Math.max(high[i], rival[i]));
                });
    }

    /** For each axis, then the scale and the offset if they were fitted. */
    List<Estimate> estimates() {
        return IntStream.range(0, axes.size()).mapToObj(this::estimate).toList();
    }

    private Estimate estimate(int index) {
        Axis axis = axes.get(index);
        double value = axis.value(centre[index]);
        boolean isOffset = axis.equals(objective.offset());
        // A linear range that starts at 0 ends there by nature; every other end is only where the search stopped.
        boolean isAtEnd = centre[index] > 1 - 1e-6 || (centre[index] < 1e-6 && axis.low() != 0);
        if (isAtEnd) {
            return Estimated.undetermined(
                    axis.coefficient(),
                    value,
                    "The best fit lies at an end of the range searched, " + Figures.significant(axis.low(), 3) + " to "
                            + Figures.significant(axis.high(), 3) + ".");
        }
        if (!isOffset && !(high[index] - low[index] < 0.999 * axis.widestUseful())) {
            return Estimated.undetermined(
                    axis.coefficient(), value, "Very different values fit the data about as well.");
        }
        return Estimated.fitted(
                axis.coefficient(), value, axis.value(Math.max(0, low[index])), axis.value(Math.min(1, high[index])));
    }

    private double[] places(Trial trial) {
        DoubleStream.Builder places = DoubleStream.builder();
        Arrays.stream(trial.place()).forEach(places);
        Optional.ofNullable(objective.scale()).ifPresent(axis -> places.add(axis.place(trial.scale())));
        Optional.ofNullable(objective.offset()).ifPresent(axis -> places.add(axis.place(trial.offset())));
        return places.build().toArray();
    }

    /** Standard errors: the greater of those for errors that are alike everywhere, and those for each error as it was. */
    private double[] spreads(double[] residuals, double variance, double[] correlations) {
        List<double[]> slopes = slopes();
        double[][] inverse = Vectors.inverse(Vectors.gram(slopes), axis -> RIDGE * variance);
        return IntStream.range(0, axes.size())
                .parallel()
                .mapToDouble(axis -> {
                    // What an error in each observation does to this coefficient.
                    double[] influence = new double[residuals.length];
                    double asTheyWere = 0;
                    for (int i = 0; i < residuals.length; i++) {
                        for (int other = 0; other < slopes.size(); other++) {
                            influence[i] += inverse[axis][other] * slopes.get(other)[i];
                        }
                        asTheyWere += influence[i] * influence[i] * residuals[i] * residuals[i];
                    }
                    double streak = 1
                            + 2
                                    * IntStream.range(0, correlations.length)
                                            .mapToDouble(
                                                    i -> correlations[i] * Vectors.autocorrelation(influence, i + 1))
                                            .sum();
                    return Math.sqrt(Math.max(1, streak) * Math.max(variance * inverse[axis][axis], asTheyWere));
                })
                .toArray();
    }

    private List<double[]> slopes() {
        double[] response = objective.responseAt(best.place());
        List<double[]> slopes = new ArrayList<>(IntStream.range(0, best.place().length)
                .parallel()
                .mapToObj(axis -> {
                    double[] nudged = best.place().clone();
                    double nudge = nudged[axis] > 0.5 ? -Descent.NUDGE : Descent.NUDGE;
                    nudged[axis] += nudge;
                    double[] slope = objective.responseAt(nudged);
                    Arrays.setAll(slope, i -> best.scale() * (slope[i] - response[i]) / nudge);
                    return slope;
                })
                .toList());
        Optional.ofNullable(objective.scale())
                .ifPresent(axis -> slopes.add(Arrays.stream(response)
                        .map(value -> value * best.scale() * Math.log(axis.high() / axis.low()))
                        .toArray()));
        Optional.ofNullable(objective.offset())
                .ifPresent(axis -> slopes.add(Arrays.stream(response)
                        .map(value -> axis.high() - axis.low())
                        .toArray()));
        return slopes;
    }

    private List<Trial> rivals(double tolerated) {
        double leastGain = Math.max(1e-3, 0.01 * tolerated / best.squaredError());
        return IntStream.range(0, 2 * best.place().length)
                .parallel()
                .mapToObj(i -> {
                    int axis = i / 2;
                    double[] pushed = best.place().clone();
                    pushed[axis] = Math.max(
                            0,
                            Math.min(
                                    1,
                                    pushed[axis]
                                            + (i % 2 == 0 ? -1 : 1)
                                                    * axes.get(axis).widestUseful()));
                    return Descent.holding(axis, pushed, objective, Math.min(0.01, leastGain));
                })
                .toList();
    }

    /** The residuals' autocorrelation from a lag of 1, for as long as it stays positive. */
    private static double[] correlations(double[] residuals) {
        return IntStream.range(1, Math.min(LONGEST_STREAK, residuals.length / 2))
                .mapToDouble(lag -> Vectors.autocorrelation(residuals, lag))
                .takeWhile(correlation -> correlation > 0)
                .toArray();
    }

    /** Student's t at 97.5%, by its expansion about the normal (Abramowitz and Stegun 26.7.5). */
    private static double student(double freedom) {
        return Z + (2.372 + (2.823 + (2.556 + 1.59 / freedom) / freedom) / freedom) / freedom;
    }
}
