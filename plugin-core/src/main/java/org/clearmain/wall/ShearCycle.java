package org.clearmain.wall;

import java.util.Arrays;
import org.clearmain.units.Si;

/** The shear on one wall through a whole number of days that repeat without end. Immutable. */
public final class ShearCycle {
    private final double[] shear;
    private final double[] seconds;
    private final int[] dayEnds;
    private final double peak;

    /**
     * Takes steps, none of which crosses midnight.
     *
     * @param shear in Pa, for each step
     * @param dayEnds for each day, the index after its last step
     */
    public ShearCycle(double[] shear, double[] seconds, int[] dayEnds) {
        if (shear.length != seconds.length || dayEnds.length == 0 || dayEnds[dayEnds.length - 1] != shear.length) {
            throw new IllegalArgumentException("A cycle needs a length for each step, and days that cover them all");
        }
        this.shear = shear.clone();
        this.seconds = seconds.clone();
        this.dayEnds = dayEnds.clone();
        double highest = 0;
        for (double each : shear) {
            highest = Math.max(highest, each);
        }
        peak = highest;
    }

    /** One day in equal steps. */
    public static ShearCycle daily(double... shear) {
        double[] seconds = new double[shear.length];
        Arrays.fill(seconds, Si.DAY / shear.length);
        return new ShearCycle(shear, seconds, new int[] {shear.length});
    }

    public int days() {
        return dayEnds.length;
    }

    public int stepCount() {
        return shear.length;
    }

    /** In Pa. */
    public double shear(int step) {
        return shear[step];
    }

    public double seconds(int step) {
        return seconds[step];
    }

    /** The highest shear, in Pa. */
    public double peak() {
        return peak;
    }

    /** The index of a day's first step; {@link #stepCount()} for the day after the last. */
    int firstStep(int day) {
        return day == 0 ? 0 : dayEnds[day - 1];
    }
}
