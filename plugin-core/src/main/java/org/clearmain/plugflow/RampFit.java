package org.clearmain.plugflow;

/**
 * Fits one ramp to straight pieces that together cover 0 to 1. The mean is kept exactly, which conserves mass. The
 * slope is the least-squares one, cut back so that the ramp makes no new peak or trough.
 *
 * <p>This is the innermost loop. {@link Math#min} compiles without a branch, which here could not be predicted.
 */
public final class RampFit {
    /** The doubles that a fit takes when it is put aside. */
    static final int SIZE = 4;

    private static final double TWELFTH = 1.0 / 12;

    private double mean;
    private double moment;
    private double least;
    private double greatest;

    RampFit() {
        clear();
    }

    /** Adds a piece that runs from one share of the way to another, with its values there. */
    public void add(double from, double to, double first, double last) {
        double width = to - from;
        double middle = (first + last) / 2;
        mean += width * middle;
        moment += width * (middle * (from + to - 1) / 2 + (last - first) * width * TWELFTH);
        double halfRise = Math.abs(last - first) / 2;
        least = Math.min(least, middle - halfRise);
        greatest = Math.max(greatest, middle + halfRise);
    }

    void clear() {
        mean = 0;
        moment = 0;
        least = Double.POSITIVE_INFINITY;
        greatest = Double.NEGATIVE_INFINITY;
    }

    Ramp into(Ramp ramp) {
        double room = Math.max(0, Math.min(greatest - mean, mean - least));
        double half = Math.max(-room, Math.min(room, 6 * moment));
        return ramp.set(mean - half, mean + half);
    }

    void putAside(double[] store, int at) {
        store[at] = mean;
        store[at + 1] = moment;
        store[at + 2] = least;
        store[at + 3] = greatest;
    }

    void resume(double[] store, int at) {
        mean = store[at];
        moment = store[at + 1];
        least = store[at + 2];
        greatest = store[at + 3];
    }
}
