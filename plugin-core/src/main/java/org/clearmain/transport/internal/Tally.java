package org.clearmain.transport.internal;

import java.util.OptionalDouble;
import org.clearmain.transport.Exposure;

/** Builds up an {@link Exposure}, step by step. */
final class Tally {
    private record Figures(
            double peak,
            double peakTime,
            OptionalDouble arrival,
            double secondsAbove,
            double volumeAbove,
            double mobilised)
            implements Exposure {}

    private final double limit;
    private double peak;
    private double peakTime;
    private double arrival = Double.POSITIVE_INFINITY;
    private double secondsAbove;
    private double volumeAbove;

    Tally(double limit) {
        this.limit = limit;
    }

    /**
     * Counts one step.
     *
     * @param passing the water that goes by, at a flow in m³/s
     * @param heldAbove whether other water here is above the limit as the step ends
     */
    void add(double start, double seconds, Ramp passing, double flow, boolean heldAbove) {
        boolean rising = passing.end() >= passing.start();
        see(passing.peak(), rising ? start + seconds : start);
        double above = passing.shareAbove(limit) * seconds;
        if (above > 0 || heldAbove) {
            arrival = Math.min(arrival, rising ? start + seconds - above : start);
            secondsAbove += heldAbove ? seconds : above;
            volumeAbove += above * flow;
        }
    }

    void see(double ntu, double time) {
        if (ntu > peak) {
            peak = ntu;
            peakTime = time;
        }
    }

    /** The figures. Arrival and material are given, since a main takes those from all its links. */
    Exposure exposure(double firstArrival, double mobilised) {
        return new Figures(
                peak,
                peakTime,
                Double.isFinite(firstArrival) ? OptionalDouble.of(firstArrival) : OptionalDouble.empty(),
                secondsAbove,
                volumeAbove,
                mobilised);
    }

    double peak() {
        return peak;
    }

    /** Infinite if the limit was never passed. */
    double arrival() {
        return arrival;
    }
}
