package org.clearmain.conditioning.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.units.Si;

/** The day that stands for a log: of its last 28, the one with the median peak, so that an event does not count. */
final class OrdinaryDay {
    private static final int DAYS = 28;
    private static final int STEPS = 96;

    /** Metered, in equal steps. */
    private final double[] flows;

    private final double peak;

    /** A log shorter than a day is stretched to one. */
    OrdinaryDay(Series log) {
        Series known = log.known();
        double end = known.span().to();
        double length = Math.min(Si.DAY, known.span().seconds());
        int days = (int) Math.max(1, Math.min(DAYS, known.span().seconds() / Si.DAY));
        List<Period> byPeak = IntStream.range(0, days)
                .mapToObj(day -> new Period(end - (day + 1) * length, end - day * length))
                .filter(day -> !known.isInGap(day.from() + length / 2))
                .sorted(Comparator.comparingDouble(day -> peakOf(known, day)))
                .toList();
        Period day = byPeak.isEmpty() ? new Period(end, end) : byPeak.get((byPeak.size() - 1) / 2);
        peak = peakOf(known, day);
        double[] times = IntStream.range(0, STEPS)
                .mapToDouble(i -> day.from() + day.seconds() * i / STEPS)
                .toArray();
        flows = Arrays.stream(known.held(times))
                .map(flow -> Double.isNaN(flow) ? 0 : flow)
                .toArray();
    }

    /** Unsigned, in m³/s. */
    double peak() {
        return peak;
    }

    /** The shear in Pa through the day in each reach (first index), in equal steps. */
    double[][] shears(Supply supply) {
        List<double[]> byStep = Arrays.stream(flows).mapToObj(supply::flows).toList();
        return IntStream.range(0, supply.reaches().size())
                .mapToObj(r -> byStep.stream()
                        .mapToDouble(step -> supply.reaches().get(r).shear(step[r]))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double peakOf(Series log, Period day) {
        int first = Math.max(0, log.indexAt(day.from()));
        return IntStream.range(first, log.size())
                .takeWhile(row -> row == first || log.time(row) < day.to())
                .mapToDouble(row -> Math.abs(log.value(row)))
                .max()
                .orElseThrow();
    }
}
