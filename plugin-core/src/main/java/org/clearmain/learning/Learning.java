package org.clearmain.learning;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.clearmain.asset.MaterialClass;
import org.clearmain.parameters.Evidence;
import org.clearmain.parameters.Parameters;
import org.clearmain.parameters.Size;
import org.clearmain.planning.Work;

/**
 * What some tests have shown.
 *
 * @param groups every class at each size, whether or not the network has any
 * @param mains those whose parameters are not their group's
 * @param rates those of erosion and regrowth that the tests could tell
 * @param checks one for each reading that was used, in order of date
 */
public record Learning(List<Group> groups, List<Main> mains, List<Rate> rates, List<Check> checks) {
    /** Fewer tests than this cannot show whether predictions have improved. */
    public static final int FEW = 5;

    /** A miss must shrink to under this share of what it was to count as better. */
    private static final double GAIN = 0.95;

    /**
     * A class of material at one size.
     *
     * @param length metres of it in the network
     * @param readings how many it supplied, counting each by its share of the material
     */
    public record Group(
            MaterialClass material, Size size, double length, double readings, Parameters before, Parameters after) {
        /** A group that supplied less than this much of a reading is not tested. */
        public static final double TESTED = 0.5;

        /** What α was multiplied by. */
        public double change() {
            return after.vcdm().alpha() / before.vcdm().alpha();
        }

        public boolean isTested() {
            return readings >= TESTED;
        }
    }

    /**
     * The mains that have one ID.
     *
     * @param tested whether the readings say something of these mains in particular
     */
    public record Main(String id, boolean tested, Parameters before, Parameters after) {
        /** What α was multiplied by. */
        public double change() {
            return after.vcdm().alpha() / before.vcdm().alpha();
        }

        public boolean isDoubtful() {
            return tested && after.evidence().equals(Optional.of(Evidence.DOUBTFUL));
        }
    }

    /** A factor on a class's βe or accumulation period. */
    public record Rate(Kind kind, MaterialClass material, double factor) {
        /** Which it is. */
        public enum Kind {
            EROSION,
            REGROWTH
        }
    }

    /**
     * A reading beside its predictions, in NTU.
     *
     * @param before from the prior
     * @param after from all the other tests, without its own
     * @param low the 10th percentile of that
     * @param high the 90th
     * @param wild whether it is so far from that prediction as to have been given little weight
     * @param chief the key of the main that supplied most of it; empty if none supplied any
     * @param share that main's
     */
    public record Check(
            FlushTest test,
            PeakReading reading,
            double before,
            double after,
            double low,
            double high,
            boolean wild,
            String chief,
            double share) {
        /** NTU. Below about this, a meter and the water's own background hide what the walls gave. */
        public static final double FLOOR = 0.2;

        public Work work() {
            return test.work();
        }

        /** The factor, 1 or more, by which a prediction misses the reading. */
        public double miss(double predicted) {
            double ratio = (reading.ntu() + FLOOR) / (predicted + FLOOR);
            return Math.exp(Math.max(0, reading.bound().fault(Math.log(ratio))));
        }

        public boolean isInRange() {
            return (reading.ntu() <= high || reading.bound() == PeakReading.Bound.AT_MOST)
                    && (reading.ntu() >= low || reading.bound() == PeakReading.Bound.AT_LEAST);
        }
    }

    /** The median factor by which some predictions miss the readings. */
    public double typicalMiss(ToDoubleFunction<Check> prediction) {
        return typicalMiss(checks, prediction);
    }

    public long tests() {
        return tests(checks);
    }

    /** Whether there were tests enough to show that they predict one another better than the prior did, and they do. */
    public static boolean isProven(List<Check> checks) {
        return tests(checks) >= FEW && typicalMiss(checks, Check::after) < GAIN * typicalMiss(checks, Check::before);
    }

    private static double typicalMiss(List<Check> checks, ToDoubleFunction<Check> prediction) {
        double[] misses = checks.stream()
                .mapToDouble(check -> check.miss(prediction.applyAsDouble(check)))
                .sorted()
                .toArray();
        return Math.sqrt(misses[(misses.length - 1) / 2] * misses[misses.length / 2]);
    }

    private static long tests(List<Check> checks) {
        return checks.stream().map(Check::work).distinct().count();
    }
}
