package org.clearmain.transport.internal;

/**
 * Turbidity in NTU that changes evenly through a step, or along a parcel. Carrying the slope as well as the mean keeps
 * a front sharp through many nodes, where means alone would smear it by about a step at each.
 */
public record Ramp(double start, double end) {
    static final Ramp CLEAR = level(0);

    public static Ramp level(double ntu) {
        return new Ramp(ntu, ntu);
    }

    public double mean() {
        return (start + end) / 2;
    }

    public double peak() {
        return Math.max(start, end);
    }

    /** The value at a share of the way from start to end. */
    double at(double share) {
        return start + (end - start) * share;
    }

    /** The share of the way that lies above a limit. */
    double shareAbove(double limit) {
        if (peak() <= limit) {
            return 0;
        }
        return Math.min(start, end) > limit ? 1 : (peak() - limit) / Math.abs(end - start);
    }
}
