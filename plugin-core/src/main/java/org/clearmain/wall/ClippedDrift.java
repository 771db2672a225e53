package org.clearmain.wall;

import java.util.Arrays;
import java.util.List;

/**
 * What any run of steps does to each band: φ → clip(φ + drift, low, high). One step has that form, and the form
 * survives composition, so the bounds come from stepping 0 and 1, and the drift from summing the changes.
 */
final class ClippedDrift {
    private final double[] drift;
    private final double[] low;
    private final double[] high;

    private ClippedDrift(int bands) {
        drift = new double[bands];
        low = new double[bands];
        high = new double[bands];
        Arrays.fill(high, 1);
    }

    /** One day of a cycle. */
    static ClippedDrift ofDay(Vcdm parameters, Bands bands, ShearCycle cycle, int day) {
        ClippedDrift map = new ClippedDrift(bands.count());
        double[] strength = bands.midpoints();
        for (int step = cycle.firstStep(day); step < cycle.firstStep(day + 1); step++) {
            double shear = cycle.shear(step);
            double rate = parameters.betaE() * cycle.seconds(step);
            double gain = parameters.betaR() * cycle.seconds(step);
            int split = bands.eroding(shear);
            Kernel.erode(map.low, strength, split, shear, rate);
            Kernel.erode(map.high, strength, split, shear, rate);
            Kernel.accumulate(map.low, split, gain);
            Kernel.accumulate(map.high, split, gain);
            Kernel.drift(map.drift, strength, split, shear, rate, gain);
        }
        return map;
    }

    /** These runs, one after another. */
    static ClippedDrift inSequence(List<ClippedDrift> runs) {
        ClippedDrift whole = new ClippedDrift(runs.get(0).drift.length);
        for (ClippedDrift run : runs) {
            run.apply(whole.low, 1);
            run.apply(whole.high, 1);
            Arrays.setAll(whole.drift, i -> whole.drift[i] + run.drift[i]);
        }
        return whole;
    }

    /** Repeats the run, at the cost of once: after the first time φ is within the bounds, and only drifts. */
    void apply(double[] phi, long times) {
        if (times == 0) {
            return;
        }
        double more = (double) (times - 1);
        for (int i = 0; i < phi.length; i++) {
            double once = Math.max(low[i], Math.min(high[i], phi[i] + drift[i]));
            phi[i] = Math.max(low[i], Math.min(high[i], once + more * drift[i]));
        }
    }
}
