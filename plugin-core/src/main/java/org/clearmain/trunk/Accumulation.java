package org.clearmain.trunk;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.clearmain.series.Series;
import org.clearmain.series.Timeline;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;

/** An accumulation period that varies with time, and replaces that of every reach. Immutable. */
public final class Accumulation {
    // Sunny et al. 2023, table 5: one main, fitted quarter by quarter.
    private static final Series YEARS_BY_CELSIUS =
            Series.of("table", Timeline.ELAPSED, new double[] {4, 8, 13, 15}, new double[] {2.7, 1.75, 1.65, 1.6});

    private static final int MONTHS = 12;

    private final BiFunction<Series, Monitor, Series> years;

    private Accumulation(BiFunction<Series, Monitor, Series> years) {
        this.years = years;
    }

    /** From periods in years, each of which holds until the next. */
    public static Accumulation ofYears(Series years) {
        Arrays.stream(years.known().values()).forEach(Accumulation::check);
        return new Accumulation((flows, monitor) -> {
            flows.requireSameClock(years);
            return years.known().withGaps(List.of());
        });
    }

    /** From a period in years for each month, from January. */
    public static Accumulation byMonth(double... years) {
        if (years.length != MONTHS) {
            throw new InputException("Accumulation by month needs 12 periods, not " + years.length + ".");
        }
        double[] kept = years.clone();
        Arrays.stream(kept).forEach(Accumulation::check);
        return new Accumulation((flows, monitor) -> monthly(kept, flows));
    }

    /**
     * From water temperature in °C, by straight lines through the only published figures: 2.7 years at 4 °C, 1.75 at 8,
     * 1.65 at 13 and 1.6 at 15. It is level outside that range.
     */
    public static Accumulation byTemperature(Series celsius) {
        Series known = celsius.known();
        return new Accumulation((flows, monitor) -> {
            flows.requireOverlap(known);
            if (Arrays.stream(known.values()).anyMatch(value -> value < 4 || value > 15)) {
                monitor.report(
                        Problem.info(
                                "temperature_range",
                                "Accumulation has been measured only from 4 to 15 °C. Colder or warmer water is given the nearer of those."));
            }
            return Series.of(
                    known.name(), known.timeline(), known.times(), YEARS_BY_CELSIUS.interpolated(known.values()));
        });
    }

    /** The period in years through a flow log. Each value holds until the next, and the first also before it. */
    public Series years(Series flows, Monitor monitor) {
        return years.apply(flows, monitor);
    }

    private static Series monthly(double[] years, Series flows) {
        Timeline timeline = flows.timeline();
        if (!timeline.isDated()) {
            throw new InputException("Accumulation by season needs dates, and " + flows.name() + " has none.");
        }
        List<LocalDateTime> starts = Stream.iterate(
                        timeline.local(flows.time(0))
                                .toLocalDate()
                                .withDayOfMonth(1)
                                .atStartOfDay(),
                        start -> timeline.time(start) <= flows.span().to(),
                        start -> start.plusMonths(1))
                .toList();
        return Series.of(
                "the seasons",
                timeline,
                starts.stream().mapToDouble(timeline::time).toArray(),
                starts.stream()
                        .mapToDouble(start -> years[start.getMonthValue() - 1])
                        .toArray());
    }

    private static void check(double years) {
        if (!(years > 0)) {
            throw new InputException(
                    "An accumulation period must be more than 0, not " + Figures.significant(years, 6) + " years.");
        }
    }
}
