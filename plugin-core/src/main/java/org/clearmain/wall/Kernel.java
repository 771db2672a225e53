package org.clearmain.wall;

/**
 * The VCDM's inner loops. A step is exact for any length, because shear holds through it. Callers split the bands at
 * the first one above the shear, so that no loop has a branch and the JIT can vectorise them.
 */
final class Kernel {
    private Kernel() {}

    /** Erodes bands below {@code end}, where {@code rate} is βe Δt. */
    static void erode(double[] phi, double[] strength, int end, double shear, double rate) {
        for (int i = 0; i < end; i++) {
            phi[i] = Math.max(0, phi[i] - rate * (shear - strength[i]));
        }
    }

    /** Grows bands from {@code start} up, where {@code gain} is βr Δt. */
    static void accumulate(double[] phi, int start, double gain) {
        for (int i = start; i < phi.length; i++) {
            phi[i] = Math.min(1, phi[i] + gain);
        }
    }

    /** Adds a step's change in φ before clipping. */
    static void drift(double[] sum, double[] strength, int split, double shear, double rate, double gain) {
        for (int i = 0; i < split; i++) {
            sum[i] -= rate * (shear - strength[i]);
        }
        for (int i = split; i < sum.length; i++) {
            sum[i] += gain;
        }
    }
}
