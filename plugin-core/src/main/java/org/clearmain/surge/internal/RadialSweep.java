package org.clearmain.surge.internal;

/**
 * Solves one tridiagonal system across the rings for every place along the main at once. Thomas's algorithm runs over
 * the rings, so that the inner loops run along the main and vectorise. Fill the three rows, and eliminate, for each
 * ring from the wall inwards; then substitute.
 */
final class RadialSweep {
    // The row in hand: diagonal x[ring] − outer x[ring − 1] − inner x[ring + 1] = the right-hand side.
    final double[] outer;
    final double[] diagonal;
    final double[] inner;

    private final double[][] factors;

    RadialSweep(int rings, int places) {
        outer = new double[places];
        diagonal = new double[places];
        inner = new double[places];
        factors = new double[rings][places];
    }

    /** Takes the right-hand sides, by ring and place, and changes them. */
    void eliminate(int ring, double[][] values) {
        double[] value = values[ring];
        if (ring > 0) {
            double[] lastFactor = factors[ring - 1];
            double[] lastValue = values[ring - 1];
            for (int i = 0; i < value.length; i++) {
                diagonal[i] -= outer[i] * lastFactor[i];
                value[i] += outer[i] * lastValue[i];
            }
        }
        double[] factor = factors[ring];
        for (int i = 0; i < value.length; i++) {
            double reciprocal = 1 / diagonal[i];
            factor[i] = inner[i] * reciprocal;
            value[i] *= reciprocal;
        }
    }

    /** Leaves the solution in place of the right-hand sides. */
    void substitute(double[][] values) {
        for (int ring = factors.length - 2; ring >= 0; ring--) {
            double[] value = values[ring];
            double[] next = values[ring + 1];
            double[] factor = factors[ring];
            for (int i = 0; i < value.length; i++) {
                value[i] += factor[i] * next[i];
            }
        }
    }
}
