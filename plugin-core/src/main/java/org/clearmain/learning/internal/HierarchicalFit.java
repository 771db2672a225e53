package org.clearmain.learning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.dating.WallBatches;
import org.clearmain.learning.PeakReading;
import org.hipparchus.special.Erf;

/**
 * Fits the {@link Effects} to readings, by Gauss-Newton steps to the mode and Laplace's approximation about it. Each fit
 * starts where the last ended, so it takes the same readings with a fresh account of what supplied them.
 */
final class HierarchicalFit {
    private static final int MOST_STEPS = 25;
    private static final double DAMPING = 0.7;

    /** In ln α. */
    private static final double SETTLED = 0.005;

    /** Beyond so many standard deviations from what the other tests predict, a reading's pull falls as the cube. */
    private static final double DOUBTFUL = 2.5;

    private static final double WILD = 3;

    /** The scatter between mains is tried at these multiples of the usual, as powers of 2. */
    private static final double[] SCATTERS = {-3, -2.5, -2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5};

    /** So is the error of a reading. */
    private static final double[] NOISES = {-1, -0.5, 0, 0.5, 1, 1.5, 2};

    /** The priors' standard deviations of those powers. Our judgement. */
    private static final double SCATTER_DOUBT = 1;

    private static final double NOISE_DOUBT = 0.75;

    private final List<WallBatches.Batch> batches;

    /** By reading: the value that is fitted, its variance beyond the usual, and its miss in standard deviations. */
    private final double[] targets;

    private final double[] extra;
    private final double[] surprise;

    /** By batch, in ln α. */
    private final double[] shifts;

    private List<Observation> observations;
    private double scatter = 1;
    private double noise = 1;
    private double widening = 1;
    private LinearModel model;

    HierarchicalFit(List<WallBatches.Batch> batches, List<Observation> observations) {
        this.batches = batches;
        this.observations = observations;
        targets = observations.stream().mapToDouble(Observation::value).toArray();
        extra = new double[targets.length];
        surprise = new double[targets.length];
        shifts = new double[batches.size()];
        model = linearised(scatter, noise);
        fit(observations);
    }

    /** Wild readings are found before the scatter is, since they would pass for it. */
    void fit(List<Observation> again) {
        observations = again;
        settle();
        estimateVariances();
        settle();
        widening = birgeRatio();
    }

    LinearModel model() {
        return model;
    }

    /** How far a batch's ln α is from the prior's. */
    double shift(int batch) {
        return shifts[batch];
    }

    /** The values of all the effects. */
    double[] means() {
        return model.means(Effects.SHARED + batches.size());
    }

    /** The scatter between mains, as a multiple of the usual. It does not apply where a spread was stated. */
    double scatter() {
        return scatter;
    }

    /** The factor, 1 or more, by which the model's standard deviations are too narrow for the tests that it left out. */
    double widening() {
        return widening;
    }

    Effects effectsOf(int batch) {
        return effectsOf(batch, scatter);
    }

    /** The standard deviation of a batch's own effect, before its readings. */
    double own(int batch) {
        return own(batch, scatter);
    }

    boolean isWild(int reading) {
        return surprise[reading] > WILD;
    }

    /** A reading's median and standard deviation on its scale, as the other tests predict it. */
    record Forecast(double median, double deviation) {}

    /** One for each reading. */
    List<Forecast> leavingEachTestOut() {
        List<Forecast> forecasts = new ArrayList<>();
        for (int[] test : byTest()) {
            double[] means = model.means(Effects.SHARED + batches.size(), test);
            double[] variances = model.heldOut(test).variances();
            for (int i = 0; i < test.length; i++) {
                forecasts.add(new Forecast(
                        predicted(
                                observations.get(test[i]).supply(),
                                batch -> effectsOf(batch).value(means)),
                        widening * Math.sqrt(variances[i] - extra[test[i]])));
            }
        }
        return forecasts;
    }

    private void settle() {
        double moved = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && moved > SETTLED; step++) {
            model = linearised(scatter, noise);
            weigh();
            model = linearised(scatter, noise);
            double[] means = means();
            moved = 0;
            for (int batch = 0; batch < shifts.length; batch++) {
                double change = effectsOf(batch).value(means) - shifts[batch];
                shifts[batch] += DAMPING * change;
                moved = Math.max(moved, Math.abs(change));
            }
        }
    }

    private LinearModel linearised(double multiple, double error) {
        List<Effects> rows = new ArrayList<>();
        double[] values = new double[targets.length];
        for (int i = 0; i < values.length; i++) {
            Supply supply = observations.get(i).supply();
            double[] slopes = supply.slopes(this::shift);
            rows.add(Effects.sum(supply.batches(), slopes, batch -> effectsOf(batch, multiple)));
            values[i] = targets[i] - predicted(supply, this::shift);
            for (int j = 0; j < slopes.length; j++) {
                values[i] += slopes[j] * shifts[supply.batches()[j]];
            }
        }
        return new LinearModel(
                rows, values, observations.stream().mapToInt(Observation::test).toArray(), extra, error);
    }

    /** Water from many mains has their mean α, which is above their median. The second-order term allows for that. */
    private double predicted(Supply supply, IntToDoubleFunction shifted) {
        double[] slopes = supply.slopes(shifted);
        double whole = Arrays.stream(slopes).sum();
        double skew = 0;
        for (int i = 0; i < slopes.length; i++) {
            skew += Math.pow(own(supply.batches()[i]), 2) * slopes[i] * (1 - slopes[i] / whole) / 2;
        }
        return Observation.scaled(supply.total(shifted)) + skew;
    }

    /** Sets each reading's target and extra variance, from what the others predict of it. */
    private void weigh() {
        for (int[] test : byTest()) {
            LinearModel.HeldOut others = model.heldOut(test);
            for (int i = 0; i < test.length; i++) {
                int reading = test[i];
                Observation seen = observations.get(reading);
                double variance = others.variances()[i] - extra[reading];
                double miss = (seen.value() - targets[reading] + others.misses()[i]) / Math.sqrt(variance);
                surprise[reading] = seen.reading().bound().fault(miss);
                double bounded = isBound(reading) ? standInForBound(reading) : 0;
                extra[reading] = bounded + variance * (Math.pow(Math.max(1, surprise[reading] / DOUBTFUL), 4) - 1);
            }
        }
    }

    /**
     * Replaces a bound by the reading that has the same effect on the mean and variance, as expectation propagation
     * does (Minka 2001), and gives that reading's extra variance.
     */
    private double standInForBound(int reading) {
        LinearModel.HeldOut others = model.heldOut(reading);
        double mean = targets[reading] - others.misses()[0];
        double deviation = Math.sqrt(others.variances()[0] - extra[reading]);
        int side = observations.get(reading).reading().bound().side();
        // Beyond these the bound says nothing, or is as good as a reading.
        double bound =
                Math.max(-4, Math.min(8, side * (observations.get(reading).value() - mean) / deviation));
        double hazard = Math.sqrt(2 / Math.PI) * Math.exp(-bound * bound / 2) / Erf.erfc(bound / Math.sqrt(2));
        targets[reading] = mean + side * deviation / (hazard - bound);
        return deviation * deviation * (1 / (hazard * (hazard - bound)) - 1);
    }

    private boolean isBound(int reading) {
        return observations.get(reading).reading().bound() != PeakReading.Bound.NONE;
    }

    /**
     * Takes the means of the scatter and the noise, given the readings. One reading from each main cannot tell them apart,
     * so they are weighed together. Readings are never taken to be better than usual.
     */
    private void estimateVariances() {
        record Trial(double scatter, double noisePower, double evidence) {}
        List<Trial> trials = new ArrayList<>();
        for (double mains : SCATTERS) {
            for (double readings : NOISES) {
                double unlikeliness = (Math.pow(mains / SCATTER_DOUBT, 2) + Math.pow(readings / NOISE_DOUBT, 2)) / 2;
                double evidence =
                        linearised(Math.pow(2, mains), Math.pow(2, readings)).evidence();
                trials.add(new Trial(Math.pow(2, mains), readings, evidence - unlikeliness));
            }
        }
        double best = trials.stream().mapToDouble(Trial::evidence).max().orElseThrow();
        ToDoubleFunction<ToDoubleFunction<Trial>> weighted = value -> trials.stream()
                .mapToDouble(trial -> Math.exp(trial.evidence() - best) * value.applyAsDouble(trial))
                .sum();
        double whole = weighted.applyAsDouble(trial -> 1);
        scatter = weighted.applyAsDouble(Trial::scatter) / whole;
        noise = Math.max(1, Math.pow(2, weighted.applyAsDouble(Trial::noisePower) / whole));
    }

    /**
     * The root mean square of the left-out misses, in standard deviations (Birge 1932). It is the last word on how sure
     * the fit is, since it rests on none of the priors. No miss counts for more than a wild one, and a bound says
     * nothing for the fit.
     */
    private double birgeRatio() {
        return Math.sqrt(Math.max(
                1,
                IntStream.range(0, surprise.length)
                        .mapToDouble(i -> Math.min(WILD, Math.max(isBound(i) ? 1 : 0, surprise[i])))
                        .map(miss -> miss * miss)
                        .average()
                        .orElseThrow()));
    }

    private Collection<int[]> byTest() {
        return IntStream.range(0, targets.length)
                .boxed()
                .collect(Collectors.groupingBy(i -> observations.get(i).test(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(readings -> readings.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    private Effects effectsOf(int batch, double multiple) {
        return Effects.of(batch, batches.get(batch), own(batch, multiple));
    }

    private double own(int batch, double multiple) {
        return batches.get(batch).spread().own() * (batches.get(batch).usual() ? multiple : 1);
    }
}
