package org.clearmain.cli;

import static org.clearmain.cli.JobOptions.given;

import java.util.Optional;
import java.util.OptionalDouble;
import org.clearmain.impact.PlanAims;
import org.clearmain.planning.Objective;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.Rates;
import org.clearmain.planning.Strategy;
import org.clearmain.risk.RiskOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how much work a plan may hold, how it is chosen, and what it costs. */
final class ProgrammeOptions {
    @Dialog(usual = true)
    @Option(names = "--years", paramLabel = "N", description = "The horizon (5).")
    private @Nullable Integer years;

    @Dialog(label = "Jobs a year", usual = true)
    @Option(
            names = "--jobs-per-year",
            paramLabel = "N",
            description = "At most so many (12, unless there is a budget).")
    private @Nullable Integer jobsPerYear;

    @Dialog(label = "Yearly budget", usual = true)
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
            names = "--objective",
            paramLabel = "NAME",
            description = "people, or score times length (people, wherever 'impact' can run).")
    private @Nullable Objective objective;

    @Option(
            names = "--worth",
            paramLabel = "N",
            converter = Converters.Plain.class,
            description = "Leave out jobs that cost more than this for each person spared (no limit).")
    private @Nullable Double worth;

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
        return compared ? options.withComparison() : options;
    }

    /** Takes whether a plan by the score is to be judged in people as well. */
    PlanAims aims(JobOptions jobs, boolean countsPeople) {
        return new PlanAims(
                Optional.ofNullable(objective),
                countsPeople,
                worth == null ? OptionalDouble.empty() : OptionalDouble.of(worth),
                jobs.mostValves(),
                jobs.mostWarned(),
                Optional.empty());
    }
}
