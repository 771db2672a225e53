package org.clearmain.learning.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.dating.WallBatches;
import org.clearmain.hydraulics.Network;
import org.clearmain.learning.Suggestions;
import org.clearmain.parameters.Spread;
import org.clearmain.planning.WorkingDays;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;

/**
 * Chooses tests one at a time, each the one that most lowers the variance of ln α over the length of the network: a
 * greedy I-optimal design. In a linear model that does not depend on what the readings turn out to be.
 *
 * <p>Each test is safe only alone and at its time of day, so each has a working day of its own. The neighbours of a test
 * that is chosen come last, since it changes the walls that they would read.
 */
final class TestChoice {
    private static final double NOISE = Observation.READING_VARIANCE + Observation.TEST_VARIANCE;

    /** A test that takes less than this share off the variance is not worth a visit. */
    private static final double WORTHLESS = 1e-6;

    private final List<WallBatches.Batch> batches;
    private final List<SafeTests.Candidate> candidates;

    /** Covariances, given the tests chosen so far: between candidates' readings, and of each with every batch. */
    private final double[][] between;

    private final float[][] withBatches;

    /** By batch, its share of the length. */
    private final double[] shares;

    private double variance;

    TestChoice(WallBatches walls, List<SafeTests.Candidate> candidates) {
        batches = walls.all();
        this.candidates = candidates;
        shares = new double[batches.size()];
        double length = IntStream.range(0, walls.walls().size())
                .mapToDouble(walls::length)
                .sum();
        IntStream.range(0, walls.walls().size()).forEach(wall -> shares[walls.of(wall)] += walls.length(wall) / length);
        List<Effects> mains = IntStream.range(0, shares.length)
                .mapToObj(batch -> Effects.of(
                        batch, batches.get(batch), batches.get(batch).spread().own()))
                .toList();
        List<Effects> readings = candidates.stream()
                .map(SafeTests.Candidate::supply)
                .map(supply -> Effects.sum(supply.batches(), supply.slopes(batch -> 0), mains::get))
                .toList();
        between = readings.stream()
                .map(one -> readings.stream().mapToDouble(one::covariance).toArray())
                .toArray(double[][]::new);
        withBatches = new float[readings.size()][shares.length];
        for (int batch = 0; batch < shares.length; batch++) {
            variance += shares[batch] * mains.get(batch).covariance(mains.get(batch));
            for (int i = 0; i < readings.size(); i++) {
                withBatches[i][batch] = (float) mains.get(batch).covariance(readings.get(i));
            }
        }
    }

    Suggestions best(int count, Network network, Monitor monitor) {
        double before = doubt();
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, candidates.size()).boxed().toList());
        List<Suggestions.Test> tests = new ArrayList<>();
        Set<Integer> neighbours = new HashSet<>();
        while (tests.size() < count) {
            Optional<Integer> best = mostTelling(left.stream()
                            .filter(test -> !neighbours.contains(
                                    candidates.get(test).hydrant().node())))
                    .or(() -> mostTelling(left.stream()));
            if (best.isEmpty()) {
                break;
            }
            left.remove(best.get());
            take(best.get(), left);
            SafeTests.Candidate chosen = candidates.get(best.get());
            neighbours.addAll(Neighbourhoods.around(chosen.hydrant().node(), network));
            tests.add(describe(chosen, workingDay(chosen.work().date(), tests.size())));
        }
        if (tests.isEmpty()) {
            throw new InputException(
                    "No hydrant has a safe flow that would tell anything of the walls. Allow a higher limit or flow, or a lower pressure.");
        }
        if (tests.size() < count) {
            monitor.report(Problem.warning(
                    "few_tests", "Only " + Figures.count(tests.size(), "test") + " would be both safe and of use."));
        }
        return new Suggestions(before, tests);
    }

    private Optional<Integer> mostTelling(Stream<Integer> tests) {
        return tests.max(Comparator.comparingDouble(this::gain)).filter(test -> gain(test) > WORTHLESS * variance);
    }

    /** Counted from 0, on or after a date. */
    private static LocalDate workingDay(LocalDate first, int number) {
        return Stream.iterate(first, day -> day.plusDays(1))
                .filter(day -> WorkingDays.USUAL.allow(day, false))
                .skip(number)
                .findFirst()
                .orElseThrow();
    }

    private double gain(int test) {
        double sum = 0;
        for (int batch = 0; batch < shares.length; batch++) {
            sum += shares[batch] * withBatches[test][batch] * withBatches[test][batch];
        }
        return sum / (between[test][test] + NOISE);
    }

    private void take(int test, List<Integer> left) {
        variance -= gain(test);
        for (int other : left) {
            double slope = between[other][test] / (between[test][test] + NOISE);
            for (int batch = 0; batch < shares.length; batch++) {
                withBatches[other][batch] -= (float) (slope * withBatches[test][batch]);
            }
            for (int each : left) {
                between[other][each] -= slope * between[test][each];
            }
        }
    }

    private Suggestions.Test describe(SafeTests.Candidate candidate, LocalDate date) {
        Supply supply = candidate.supply();
        WallBatches.Batch chief = Arrays.stream(supply.batches())
                .mapToObj(batches::get)
                .max(Comparator.comparingDouble(one -> supply.slope(
                        batch -> 0,
                        batch -> batches.get(batch).material() == one.material()
                                && batches.get(batch).size() == one.size())))
                .orElseThrow();
        return new Suggestions.Test(
                candidate.hydrant(),
                candidate.work().on(date),
                candidate.high(),
                chief.material(),
                chief.size(),
                doubt());
    }

    private double doubt() {
        return new Spread(0, Math.sqrt(Math.max(0, variance))).factor();
    }
}
