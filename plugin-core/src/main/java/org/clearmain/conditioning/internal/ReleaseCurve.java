package org.clearmain.conditioning.internal;

import java.util.Arrays;
import org.clearmain.wall.Wall;

/** What a wall has released, in TPMU/m², by each of some times in a hold. It steps the wall to the end of the hold. */
final class ReleaseCurve {
    private final double[] times;
    private final double[] totals;

    ReleaseCurve(Wall wall, double shear, double seconds, double[] some, double[] more) {
        times = Arrays.copyOf(some, some.length + more.length + 1);
        System.arraycopy(more, 0, times, some.length, more.length);
        times[times.length - 1] = seconds;
        Arrays.sort(times);
        totals = new double[times.length];
        double time = 0;
        double total = 0;
        for (int i = 0; i < times.length; i++) {
            total += times[i] > time ? wall.advance(shear, times[i] - time) : 0;
            time = times[i];
            totals[i] = total;
        }
    }

    /** By one of the times given. */
    double by(double time) {
        return totals[Arrays.binarySearch(times, time)];
    }
}
