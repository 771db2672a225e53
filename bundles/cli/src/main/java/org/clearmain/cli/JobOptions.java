package org.clearmain.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clearmain.impact.PlanAims;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.WorkingDays;
import org.clearmain.units.ClockTime;
import org.clearmain.units.Quantity;
import org.clearmain.units.Si;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say what one job may do. */
final class JobOptions {
    @Dialog(label = "Least pressure")
    @Option(
            names = "--min-pressure",
            paramLabel = "HEAD",
            converter = Head.class,
            description = "At the hydrant and all customers, such as 20m or 30psi (15m).")
    private @Nullable Double leastPressure;

    @Dialog(label = "Greatest hydrant flow")
    @Option(
            names = "--max-flow",
            paramLabel = "FLOW",
            converter = Converters.Flow.class,
            description = "From one hydrant (15L/s).")
    private @Nullable Double greatestFlow;

    @Option(
            names = "--resolution",
            paramLabel = "FLOW",
            converter = Converters.Flow.class,
            description = "What the standpipe's meter can hold (0.5L/s, or 10gpm with --units us).")
    private @Nullable Double resolution;

    @Option(
            names = "--hold",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "Every step is held for a multiple of this (30min).")
    private @Nullable Double hold;

    @Dialog(label = "Longest job")
    @Option(
            names = "--max-duration",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "Of one job's steps (4h).")
    private @Nullable Double longest;

    @Option(
            names = "--start",
            paramLabel = "HH:MM",
            description = "When jobs start, such as 23:00 (the time of peak demand).")
    private @Nullable String start;

    @Dialog(label = "Most valves")
    @Option(
            names = "--max-valves",
            paramLabel = "N",
            description = "That one job may shut, of --valves or else the model's own (4).")
    private int mostValves = PlanAims.USUAL_VALVES;

    @Option(
            names = "--warn-up-to",
            paramLabel = "N",
            converter = Converters.Plain.class,
            description = "People that a job may put over the limit, to be warned; never sensitive ones (0).")
    private double mostWarned;

    @Dialog(label = "Lead time")
    @Option(names = "--lead", paramLabel = "DAYS", description = "From the as-of date to the first job (14).")
    private @Nullable String lead;

    @Option(names = "--months", paramLabel = "4-10", description = "In which crews work (all).")
    private @Nullable String months;

    @Dialog(label = "Blackout dates")
    @Option(
            names = "--blackout",
            paramLabel = "FILE",
            description = "Dates with no work, besides weekends and 24 December to 1 January.")
    private @Nullable Path blackout;

    /** Metres of water. */
    static final class Head implements CommandLine.ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Converters.explained(() -> Quantity.PRESSURE.parse(text));
        }
    }

    /** Takes a reader of the file of dates. */
    PlanOptions on(PlanOptions before, Function<Path, List<LocalDate>> dates) {
        PlanOptions options = given(before, leastPressure, PlanOptions::withLeastPressure);
        options = given(options, greatestFlow, PlanOptions::withGreatestFlow);
        options = given(options, resolution, PlanOptions::withResolution);
        options = given(
                options,
                start,
                (plan, time) -> plan.withStartTime(ScenarioOptions.naming("--start", () -> ClockTime.parse(time))));
        WorkingDays days = given(WorkingDays.USUAL, lead, (calendar, text) -> calendar.withLead(days(text)));
        days = given(days, months, WorkingDays::withMonths);
        days = given(days, blackout, (calendar, file) -> calendar.withBlackout(dates.apply(file)));
        return options.withWorkingDays(days)
                .withTimes(requireNonNullElse(hold, options.hold()), requireNonNullElse(longest, options.longestJob()));
    }

    int mostValves() {
        return mostValves;
    }

    double mostWarned() {
        return mostWarned;
    }

    List<Path> inputs() {
        return Stream.ofNullable(blackout).toList();
    }

    static <T, V> T given(T options, @Nullable V value, BiFunction<T, V, T> with) {
        return value == null ? options : with.apply(options, value);
    }

    private static int days(String text) {
        return (int) Math.ceil(
                Converters.isNumber(text)
                        ? Double.parseDouble(text)
                        : ScenarioOptions.naming("--lead", () -> Quantity.DURATION.parse(text)) / Si.DAY);
    }
}
