package org.clearmain.wall;

import java.util.stream.DoubleStream;
import org.clearmain.numeric.Bisection;
import org.clearmain.units.Si;

/**
 * Chooses bands for one pipe's cycle. Over the years φ settles to nearly 0 below a cusp, where erosion just balances
 * accumulation, and to 1 above it. The cusp often lies within 0.1% of the peak shear, so equal bands would miss it:
 * these have an edge on it, and widen with distance from it.
 */
final class CuspBands {
    private static final int BANDS_ABOVE_CUSP = 12;
    private static final double GROWTH = 1.4;

    // As shares of the peak shear.
    private static final double NARROWEST = 1e-5;
    private static final double WIDEST = 1.0 / 32;

    /** As a share of the cycle. */
    private static final double LONG_STEP = 1.0 / 100;

    private CuspBands() {}

    static Bands of(Vcdm parameters, ShearCycle cycle) {
        double peak = cycle.peak();
        if (peak == 0) {
            return Bands.between();
        }
        double cusp = Bisection.greatest(0, peak, strength -> drift(parameters, cycle, strength) < 0);
        double gap = peak - cusp;
        DoubleStream.Builder edges = DoubleStream.builder().add(peak);
        int above = Math.max(BANDS_ABOVE_CUSP, (int) Math.ceil(gap / (WIDEST * peak)));
        for (int i = 0; gap > NARROWEST * peak && i < above; i++) {
            edges.add(cusp + gap * i / above);
        }
        // φ jumps at the shear of each step, by what grows in that step.
        for (int step = 0; step < cycle.stepCount(); step++) {
            if (cycle.seconds(step) >= LONG_STEP * cycle.days() * Si.DAY) {
                edges.add(cycle.shear(step));
            }
        }
        double width = Math.max(gap / (2 * above), NARROWEST * peak);
        for (double edge = cusp - width; edge > 0; edge -= width) {
            edges.add(edge);
            width = Math.min(width * GROWTH, WIDEST * peak);
        }
        return Bands.between(edges.build().toArray());
    }

    /** The change in φ over one cycle, before clipping. It rises with strength. */
    private static double drift(Vcdm parameters, ShearCycle cycle, double strength) {
        double sum = 0;
        for (int step = 0; step < cycle.stepCount(); step++) {
            double excess = cycle.shear(step) - strength;
            sum += cycle.seconds(step) * (excess >= 0 ? -parameters.betaE() * excess : parameters.betaR());
        }
        return sum;
    }
}
