package org.clearmain.loggers.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;

/**
 * Finds where a series has no readings. Steps may be uneven by design, as when a logger speeds up for a trial, so a
 * step is a gap only if it is about twice the usual step on both sides of it, or more.
 */
final class Gaps {
    private static final double LONGER_BY = 1.9;
    private static final int NEIGHBOURS = 7;

    /** A shorter log is taken to be written by hand, with a row only where something changes. */
    static final int FEWEST_READINGS = 12;

    private static final int LISTED = 10;

    private Gaps() {}

    /** Reports every gap, and marks those longer than so many seconds as unknown. */
    static Series mark(Series series, double longestBridge, Monitor monitor) {
        Series known = series.known();
        double[] times = known.times();
        List<Period> found = new ArrayList<>();
        for (int i = 0; i + 1 < times.length && times.length >= FEWEST_READINGS; i++) {
            double step = times[i + 1] - times[i];
            // The quick test spares the medians for nearly every step.
            if (step > LONGER_BY * shortestNear(times, i)) {
                double usual = Math.max(median(times, i - NEIGHBOURS, i), median(times, i + 1, i + 1 + NEIGHBOURS));
                if (step > LONGER_BY * usual) {
                    found.add(new Period(times[i] + usual, times[i + 1]));
                }
            }
        }
        addUnreadRows(series, known, found);
        List<Period> unknown =
                found.stream().filter(gap -> gap.seconds() > longestBridge).toList();
        report(series, found, unknown, longestBridge, monitor);
        return series.withGaps(unknown);
    }

    /** Rows without a reading at either end and, in a log too short to have a usual step, anywhere. */
    private static void addUnreadRows(Series series, Series known, List<Period> found) {
        for (int row = 0; row < series.size(); row++) {
            if (Double.isNaN(series.value(row)) && (row == 0 || !Double.isNaN(series.value(row - 1)))) {
                int next = known.indexAt(series.time(row)) + 1;
                if (next == known.size()) {
                    found.add(new Period(
                            series.time(row), Math.nextUp(series.span().to())));
                } else if (row == 0 || known.size() < FEWEST_READINGS) {
                    found.add(new Period(series.time(row), known.time(next)));
                }
            }
        }
        found.sort(Comparator.comparingDouble(Period::from));
    }

    private static double shortestNear(double[] times, int step) {
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = Math.max(0, step - NEIGHBOURS); i + 1 < times.length && i <= step + NEIGHBOURS; i++) {
            shortest = Math.min(shortest, times[i + 1] - times[i]);
        }
        return shortest;
    }

    /** Of the steps from one index up to another; 0 if there are none. */
    private static double median(double[] times, int from, int to) {
        double[] steps = IntStream.range(Math.max(0, from), Math.min(to, times.length - 1))
                .mapToDouble(i -> times[i + 1] - times[i])
                .sorted()
                .toArray();
        return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
    }

    private static void report(
            Series series, List<Period> found, List<Period> unknown, double longestBridge, Monitor monitor) {
        List<Period> bridged =
                found.stream().filter(gap -> gap.seconds() <= longestBridge).toList();
        bridged.stream()
                .max(Comparator.comparingDouble(Period::seconds))
                .ifPresent(longest -> monitor.report(Problem.warning(
                        "gap_bridged",
                        "Bridged " + Figures.count(bridged.size(), "gap") + " in " + series.name() + ". The longest is "
                                + Figures.span(longest.seconds()) + ", from "
                                + series.timeline().describe(longest.from()) + ".")));
        unknown.stream()
                .limit(LISTED)
                .forEach(gap -> monitor.report(Problem.warning(
                        "gap",
                        series.name() + " has a gap of " + Figures.span(gap.seconds()) + ", from "
                                + series.timeline().describe(gap) + ". It is left unknown, since only gaps up to "
                                + Figures.span(longestBridge) + " are bridged (--max-gap).")));
        if (unknown.size() > LISTED) {
            monitor.report(Problem.warning(
                    "gap",
                    series.name() + " has " + Figures.count(unknown.size(), "such gap") + " in all, of "
                            + Figures.span(unknown.stream()
                                    .mapToDouble(Period::seconds)
                                    .sum()) + "."));
        }
    }
}
