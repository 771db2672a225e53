package org.clearmain.transport.internal;

/**
 * Fits one ramp to straight pieces that together cover 0 to 1. The mean is kept exactly, which conserves mass. The
 * slope is the least-squares one, cut back so that the ramp makes no new peak or trough.
 */
final class RampFit {
    private double mean;
    private double moment;
    private double least;
    private double greatest;

    RampFit() {
        clear();
    }

    void clear() {
        mean = 0;
        moment = 0;
        least = Double.POSITIVE_INFINITY;
        greatest = Double.NEGATIVE_INFINITY;
    }

    /** Adds a piece that runs from one share of the way to another, with its values there. */
    void add(double from, double to, double first, double last) {
        double width = to - from;
        double middle = (first + last) / 2;
        mean += width * middle;
        moment += width * (middle * (from + to - 1) / 2 + (last - first) * width / 12);
        least = Math.min(least, Math.min(first, last));
        greatest = Math.max(greatest, Math.max(first, last));
    }

    Ramp ramp() {
        double room = Math.max(0, Math.min(greatest - mean, mean - least));
        double half = Math.max(-room, Math.min(room, 6 * moment));
        return new Ramp(mean - half, mean + half);
    }

    /** The ramp if a last piece, from a share of the way to the end, were added. This fit is left as it is. */
    Ramp endingWith(double from, double first, double last) {
        RampFit whole = new RampFit();
        whole.mean = mean;
        whole.moment = moment;
        whole.least = least;
        whole.greatest = greatest;
        whole.add(from, 1, first, last);
        return whole.ramp();
    }
}
