package org.clearmain.series;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/**
 * Some days of a flow log that are to be repeated for years, in which a burst or a flush must not recur. A day is unusual
 * if its peak stands well above the middle day's, unless the log has its like a week before or after. Immutable.
 */
public final class OrdinaryDays {
    /** A factor on flow, wider than the differences between the days of an ordinary week. */
    public static final double STANDS_OUT = 1.25;

    private static final int WEEK = 7;

    private final Series flows;
    private final double from;
    private final int middle;
    private final List<Integer> unusual;

    /** For so many days, at least one, from a time. */
    public OrdinaryDays(Series flows, double from, int days) {
        this.flows = flows.known();
        this.from = from;
        middle = IntStream.range(0, days)
                .boxed()
                .sorted(Comparator.comparingDouble(this::peak))
                .toList()
                .get((days - 1) / 2);
        List<Integer> high = IntStream.range(0, days)
                .filter(day -> peak(day) > STANDS_OUT * peak(middle))
                .filter(day -> peak(day) > STANDS_OUT * Math.max(peak(day - WEEK), peak(day + WEEK)))
                .boxed()
                .toList();
        // High days that are many, or are the only ones with flow, are how the main is run.
        unusual = high.size() <= Math.max(1, days / 3) && peak(middle) > 0 ? high : List.of();
    }

    /** The day, from 0, whose flows stand for a day's: itself, or the middle one if it is unusual. */
    public int standIn(int day) {
        return unusual.contains(day) ? middle : day;
    }

    /** A warning for each unusual day. */
    public List<Problem> problems() {
        return unusual.stream()
                .map(day -> Problem.warning(
                        "unusual_day",
                        "The day from " + flows.timeline().describe(from + day * Si.DAY) + " peaks at "
                                + Figures.significant(peak(day) / Si.LITRE, 3) + " L/s, against a usual "
                                + Figures.significant(peak(middle) / Si.LITRE, 3)
                                + ". It is taken to have happened once, and is not counted among the ordinary days."))
                .toList();
    }

    /** 0 for a day outside the log. */
    private double peak(int day) {
        double start = from + day * Si.DAY;
        if (start > flows.span().to()) {
            return 0;
        }
        return IntStream.rangeClosed(Math.max(0, flows.indexAt(start)), flows.indexAt(Math.nextDown(start + Si.DAY)))
                .mapToDouble(row -> Math.abs(flows.value(row)))
                .max()
                .orElse(0);
    }
}
