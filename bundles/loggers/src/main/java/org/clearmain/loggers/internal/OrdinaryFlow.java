package org.clearmain.loggers.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.series.OrdinaryDays;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.series.Timeline;
import org.clearmain.task.Problem;
import org.clearmain.units.Si;

/**
 * One meter's ordinary days, minute by minute: the recent week whose peak is the middle one, so that a burst or a
 * flush is not taken to recur. It is tied to the calendar, as every cycle is.
 */
final class OrdinaryFlow {
    static final int WEEK = 7;
    static final int MINUTES_IN_A_DAY = 1440;

    private static final int WEEKS_COMPARED = 9;

    private final Series log;
    private final int days;
    private final Period window;
    private final OrdinaryDays ordinary;

    /** The minute of the cycle at which the window starts. */
    private final int phase;

    OrdinaryFlow(Series flows, int days) {
        log = flows.known();
        this.days = days;
        window = middleWindow();
        ordinary = new OrdinaryDays(log, window.from(), days);
        Timeline timeline = log.timeline();
        double clock = Timeline.CLOCK.time(timeline.local(window.from()));
        phase = Math.floorMod((long) Math.floor(clock / Si.MINUTE), days * MINUTES_IN_A_DAY);
    }

    /** A week if the log has one, or else all of its whole days, at least one. */
    static int daysIn(Series flows) {
        return (int) Math.max(1, Math.min(WEEK, Math.floor(lasting(flows) / Si.DAY + 1e-6)));
    }

    /** With the last reading held for as long as the one before. */
    static double lasting(Series flows) {
        int last = flows.size() - 1;
        return flows.span().seconds() + (last == 0 ? 0 : flows.time(last) - flows.time(last - 1));
    }

    List<Problem> problems() {
        return ordinary.problems();
    }

    Period window() {
        return window;
    }

    /** The flow in each minute of the cycle: the greatest, if it changes within one. Through a gap the last reading holds. */
    double[] byMinute() {
        double[] flows = new double[days * MINUTES_IN_A_DAY];
        for (int minute = 0; minute < flows.length; minute++) {
            double from = window.from()
                    + ordinary.standIn(minute / MINUTES_IN_A_DAY) * Si.DAY
                    + (minute % MINUTES_IN_A_DAY) * Si.MINUTE;
            int row = Math.max(0, log.indexAt(from));
            double flow = log.value(row);
            for (row++; row < log.size() && log.time(row) < from + Si.MINUTE; row++) {
                flow = Math.abs(log.value(row)) > Math.abs(flow) ? log.value(row) : flow;
            }
            flows[(phase + minute) % flows.length] = flow;
        }
        return flows;
    }

    private Period middleWindow() {
        double length = days * Si.DAY;
        int count = (int) Math.max(1, Math.floor(lasting(log) / length + 1e-6));
        double end = Math.max(log.time(0) + length, log.time(0) + lasting(log));
        List<Period> latestFirst = IntStream.range(0, count)
                .mapToObj(i -> new Period(end - (i + 1) * length, end - i * length))
                .toList();
        double leastUnknown =
                latestFirst.stream().mapToDouble(this::unknown).min().orElseThrow();
        // If every week has a gap, those that lack under a day more than the best will do.
        List<Period> byPeak = latestFirst.stream()
                .filter(week -> unknown(week) <= (leastUnknown == 0 ? 0 : leastUnknown + Si.DAY))
                .limit(WEEKS_COMPARED)
                .sorted(Comparator.comparingDouble(this::peak))
                .toList();
        return byPeak.get((byPeak.size() - 1) / 2);
    }

    /** In seconds. */
    private double unknown(Period period) {
        return log.gaps().stream()
                .mapToDouble(gap -> Math.max(0, Math.min(gap.to(), period.to()) - Math.max(gap.from(), period.from())))
                .sum();
    }

    private double peak(Period period) {
        return IntStream.rangeClosed(Math.max(0, log.indexAt(period.from())), log.indexAt(Math.nextDown(period.to())))
                .mapToDouble(row -> Math.abs(log.value(row)))
                .max()
                .orElse(0);
    }
}
