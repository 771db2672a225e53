package org.clearmain.surge.internal;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearmain.surge.SurgeOptions;

/** One quantity at the times that are reported, on straight lines between the times at which it is known. */
final class Recorder {
    /** Without a report step, so many steps are each reported, and the rest of the run in as many rows at most. */
    private static final int ROWS = 10_000;

    private final double[] times;
    private final double[] values;
    private int next;
    private double lastTime;
    private double lastValue;
    private double peak = Double.NEGATIVE_INFINITY;

    Recorder(double[] times) {
        this.times = times;
        values = new double[times.length];
    }

    /** The times to report, in seconds, for a grid with this step. */
    static double[] times(SurgeOptions options, double step) {
        double end = options.duration();
        double early = options.reportStep().orElse(step);
        int earlyRows = options.reportStep().isPresent() ? Integer.MAX_VALUE : ROWS;
        double late = step * Math.ceil(end / ROWS / step);
        DoubleStream before = IntStream.iterate(0, row -> row + 1)
                .mapToDouble(row -> row <= earlyRows ? row * early : earlyRows * early + (row - earlyRows) * late)
                .takeWhile(time -> time < end * (1 - 1e-9));
        return DoubleStream.concat(before, DoubleStream.of(end)).toArray();
    }

    /** Takes times that rise from 0. */
    void add(double time, double value) {
        for (; next < times.length && times[next] <= time; next++) {
            values[next] = times[next] == time
                    ? value
                    : lastValue + (value - lastValue) * (times[next] - lastTime) / (time - lastTime);
            peak = Math.max(peak, values[next]);
        }
        if (next < times.length) {
            peak = Math.max(peak, value);
        }
        lastTime = time;
        lastValue = value;
    }

    double[] values() {
        return values.clone();
    }

    double peak() {
        return peak;
    }
}
