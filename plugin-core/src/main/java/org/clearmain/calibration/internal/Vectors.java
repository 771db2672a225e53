package org.clearmain.calibration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The little linear algebra that a handful of coefficients needs. */
final class Vectors {
    private Vectors() {}

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** About 0, not about the mean; 0 if all values are. */
    static double autocorrelation(double[] values, int lag) {
        double products = 0;
        for (int i = lag; i < values.length; i++) {
            products += values[i] * values[i - lag];
        }
        return products == 0 ? 0 : products / dot(values, values);
    }

    /** The dot product of each pair of columns. */
    static double[][] gram(List<double[]> columns) {
        return columns.stream()
                .map(a -> columns.stream().mapToDouble(b -> dot(a, b)).toArray())
                .toArray(double[][]::new);
    }

    /** The inverse of a Gram matrix with something positive added to its diagonal, which therefore needs no pivoting. */
    static double[][] inverse(double[][] gram, IntToDoubleFunction added) {
        int size = gram.length;
        double[][] work = new double[size][];
        for (int row = 0; row < size; row++) {
            work[row] = Arrays.copyOf(gram[row], 2 * size);
            work[row][row] += added.applyAsDouble(row) + 1e-13 * gram[row][row];
            work[row][size + row] = 1;
        }
        for (int pivot = 0; pivot < size; pivot++) {
            double[] lead = work[pivot];
            double divisor = lead[pivot];
            Arrays.setAll(lead, column -> lead[column] / divisor);
            for (int other = 0; other < size; other++) {
                double[] row = work[other];
                double times = other == pivot ? 0 : row[pivot];
                Arrays.setAll(row, column -> row[column] - times * lead[column]);
            }
        }
        return Arrays.stream(work)
                .map(row -> Arrays.copyOfRange(row, size, 2 * size))
                .toArray(double[][]::new);
    }
}
