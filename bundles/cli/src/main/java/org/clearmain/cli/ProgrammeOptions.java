package org.clearmain.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.function.BiFunction;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.Rates;
import org.clearmain.planning.Strategy;
import org.clearmain.risk.RiskOptions;
import org.clearmain.units.Quantity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say what a plan may do, and what it costs. */
final class ProgrammeOptions {
    @Option(names = "--years", paramLabel = "N", description = "The horizon (5).")
    private @Nullable Integer years;

    @Option(
            names = "--jobs-per-year",
            paramLabel = "N",
            description = "At most so many (12, unless there is a budget).")
    private @Nullable Integer jobsPerYear;

    @Option(
            names = "--budget",
            paramLabel = "N",
            converter = Converters.Plain.class,
            description = "At most so much each year.")
    private @Nullable Double budget;

    @Option(names = "--strategy", paramLabel = "NAME", description = "best, worst-first or oldest-first (best).")
    private String strategy = Strategy.BEST.code();

    @Option(names = "--compare", description = "Also plan by the other strategies, and show what each removes.")
    private boolean compared;

    @Option(
            names = "--min-pressure",
            paramLabel = "HEAD",
            converter = Head.class,
            description = "At the hydrant and all customers, such as 20m or 30psi (15m).")
    private @Nullable Double leastPressure;

    @Option(
            names = "--max-flow",
            paramLabel = "FLOW",
            converter = Converters.Flow.class,
            description = "From one hydrant (15L/s).")
    private @Nullable Double greatestFlow;

    @Option(
            names = "--hold",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "Every step is held for a multiple of this (30min).")
    private @Nullable Double hold;

    @Option(
            names = "--max-duration",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "Of one job (4h).")
    private @Nullable Double longest;

    @Option(
            names = "--crew-rate",
            paramLabel = "N",
            converter = Converters.Plain.class,
            description = "An hour, in your currency (placeholder: 100).")
    private @Nullable Double crew;

    @Option(
            names = "--set-up",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "Travel and setting up, each job (placeholder: 1h).")
    private @Nullable Double setUp;

    @Option(
            names = "--water-rate",
            paramLabel = "N",
            converter = Converters.Plain.class,
            description = "A cubic metre (placeholder: 1).")
    private @Nullable Double water;

    @Option(
            names = "--discount-rate",
            paramLabel = "N%",
            converter = Share.class,
            description = "A year (placeholder: 3.5%%).")
    private @Nullable Double discount;

    /** Metres of water. */
    static final class Head implements CommandLine.ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Converters.explained(() -> Quantity.PRESSURE.parse(text));
        }
    }

    PlanOptions on(RiskOptions risk) {
        Rates rates = given(Rates.PLACEHOLDERS, crew, Rates::withCrew);
        rates = given(rates, setUp, Rates::withSetUp);
        rates = given(rates, water, Rates::withWater);
        rates = given(rates, discount, Rates::withDiscount);
        PlanOptions options =
                PlanOptions.of(risk).withStrategy(Strategy.parse(strategy)).withRates(rates);
        options = given(options, years, PlanOptions::withYears);
        options = given(options, jobsPerYear, PlanOptions::withJobsPerYear);
        options = given(options, budget, PlanOptions::withBudget);
        options = given(options, leastPressure, PlanOptions::withLeastPressure);
        options = given(options, greatestFlow, PlanOptions::withGreatestFlow);
        options = options.withTimes(
                requireNonNullElse(hold, options.hold()), requireNonNullElse(longest, options.longestJob()));
        return compared ? options.withComparison() : options;
    }

    private static <T, V> T given(T options, @Nullable V value, BiFunction<T, V, T> with) {
        return value == null ? options : with.apply(options, value);
    }
}
