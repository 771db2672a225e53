package org.clearmain.gis.lexicon;

import java.util.stream.DoubleStream;

/**
 * How much of a number means something. More is stored than is shown, so that columns still add up to their totals.
 *
 * @param decimals that are shown
 * @param digits the significant ones that are stored
 */
public record Precision(int decimals, int digits) {
    /** Each is exact, so a whole number divided by one is the double nearest to a short decimal. */
    private static final double[] TENS =
            DoubleStream.iterate(1, ten -> 10 * ten).limit(23).toArray();

    /** Under a hundredth of the last decimal that is shown, a value is the solver's noise. */
    private static final int NOISE_PLACES = 2;

    /** Takes a finite value. A million rows pass through here, so it is arithmetic alone. */
    public double round(double value) {
        double size = Math.abs(value);
        if (size * TENS[decimals + NOISE_PLACES] < 1) {
            return 0;
        }
        int places = 0;
        while (size * TENS[places] < TENS[digits - 1]) {
            places++;
        }
        return Math.rint(value * TENS[places]) / TENS[places];
    }
}
