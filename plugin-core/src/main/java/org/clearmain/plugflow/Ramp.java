package org.clearmain.plugflow;

/**
 * Turbidity in NTU that changes evenly through a step, or along a parcel. Carrying the slope as well as the mean keeps
 * a front sharp through many nodes, where means alone would smear it by about a step at each. It is mutable, so that
 * stepping allocates nothing.
 */
public final class Ramp {
    double start;
    double end;

    public double start() {
        return start;
    }

    public double end() {
        return end;
    }

    public double mean() {
        return (start + end) / 2;
    }

    public double peak() {
        return Math.max(start, end);
    }

    /** The share of the way that lies above a limit. */
    public double shareAbove(double limit) {
        if (peak() <= limit) {
            return 0;
        }
        return start > limit && end > limit ? 1 : (peak() - limit) / Math.abs(end - start);
    }

    /** The value at a share of the way from start to end. */
    double at(double share) {
        return start + (end - start) * share;
    }

    Ramp set(double first, double last) {
        start = first;
        end = last;
        return this;
    }

    Ramp level(double ntu) {
        return set(ntu, ntu);
    }
}
