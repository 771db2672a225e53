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
        int above = Math.max(BANDS_ABOVE_CUSP, (int) Math.ceil(gap / (WIDEST * peak)));
        DoubleStream.Builder edges = DoubleStream.builder();
        addBelow(cusp, Math.max(gap / (2 * above), NARROWEST * peak), WIDEST * peak, edges);
        for (int i = 0; gap > NARROWEST * peak && i < above; i++) {
            edges.add(cusp + gap * i / above);
        }
        // φ jumps at the shear of each step, by what grows in that step.
        for (int step = 0; step < cycle.stepCount(); step++) {
            if (cycle.seconds(step) >= LONG_STEP * cycle.days() * Si.DAY) {
                edges.add(cycle.shear(step));
            }
        }
        return Bands.between(edges.add(peak).build().toArray());
    }

    /** Adds ever wider bands below an edge, lowest first, which leaves little to sort. */
    private static void addBelow(double edge, double width, double widest, DoubleStream.Builder edges) {
        if (edge - width > 0) {
            addBelow(edge - width, Math.min(width * GROWTH, widest), widest, edges);
            edges.add(edge - width);
        }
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
