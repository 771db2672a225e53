package org.clearmain.learning.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * Readings that are sums of normal effects plus normal errors, solved in the space of the readings as a Gaussian process
 * is (Rasmussen and Williams 2006, sections 2.2 and 5.4). There are far fewer readings than mains.
 */
final class LinearModel {
    private final List<Effects> rows;
    private final RealVector values;
    private final CholeskyDecomposition factors;
    private final RealVector weights;
    private @Nullable RealMatrix precision;

    /** Takes, for each reading, its effects, its value, the number of its test, and any variance beyond the usual. The
     * usual errors are multiplied by the noise. */
    LinearModel(List<Effects> rows, double[] values, int[] tests, double[] extra, double noise) {
        this.rows = rows;
        this.values = new ArrayRealVector(values);
        double[][] covariance = new double[values.length][values.length];
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = rows.get(i).covariance(rows.get(j))
                        + (tests[i] == tests[j] ? noise * noise * Observation.TEST_VARIANCE : 0);
                covariance[j][i] = covariance[i][j];
            }
            covariance[i][i] += noise * noise * Observation.READING_VARIANCE + extra[i];
        }
        factors = new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false));
        weights = factors.getSolver().solve(this.values);
    }

    /** The logarithm of the marginal likelihood, but for a constant. */
    double evidence() {
        RealMatrix root = factors.getLT();
        return -values.dotProduct(weights) / 2
                - IntStream.range(0, rows.size())
                        .mapToDouble(i -> Math.log(root.getEntry(i, i)))
                        .sum();
    }

    /** What the evidence would gain if each prediction were so much higher. */
    double gain(double[] rises) {
        RealVector rise = new ArrayRealVector(rises);
        return rise.dotProduct(weights) - rise.dotProduct(precision().operate(rise)) / 2;
    }

    /** The mean of each of so many effects, given all but some readings. */
    double[] means(int count, int... leftOut) {
        RealVector kept = weights;
        if (leftOut.length > 0) {
            RealVector misses = new ArrayRealVector(heldOut(leftOut).misses());
            kept = weights.subtract(precision()
                    .getSubMatrix(IntStream.range(0, rows.size()).toArray(), leftOut)
                    .operate(misses));
        }
        double[] means = new double[count];
        for (int i = 0; i < rows.size(); i++) {
            Effects row = rows.get(i);
            for (int term = 0; term < row.indexes.length; term++) {
                means[row.indexes[term]] += row.weights[term] * kept.getEntry(i);
            }
        }
        return means;
    }

    /** How far some readings are above what the others predict, and the variance to be expected of that. */
    @SuppressWarnings("ArrayRecordComponent")
    record HeldOut(double[] misses, double[] variances) {}

    HeldOut heldOut(int... readings) {
        RealMatrix covariance = new LUDecomposition(precision().getSubMatrix(readings, readings), 0)
                .getSolver()
                .getInverse();
        return new HeldOut(
                covariance.operate(
                        Arrays.stream(readings).mapToDouble(weights::getEntry).toArray()),
                IntStream.range(0, readings.length)
                        .mapToDouble(i -> covariance.getEntry(i, i))
                        .toArray());
    }

    /** Given the readings. */
    double covariance(Effects one, Effects other) {
        return one.covariance(other) - withReadings(one).dotProduct(precision().operate(withReadings(other)));
    }

    private RealVector withReadings(Effects sum) {
        return new ArrayRealVector(rows.stream().mapToDouble(sum::covariance).toArray(), false);
    }

    private RealMatrix precision() {
        if (precision == null) {
            precision = factors.getSolver().getInverse();
        }
        return precision;
    }
}
