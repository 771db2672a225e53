package org.clearmain.report.trunk;

import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.clearmain.calibration.Calibration;
import org.clearmain.calibration.Calibration.Repeat;
import org.clearmain.calibration.Estimate;
import org.clearmain.calibration.Estimate.Status;
import org.clearmain.calibration.Fit;
import org.clearmain.calibration.RoughnessFitter;
import org.clearmain.report.answer.FitAnswers;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.draw.Display;
import org.clearmain.report.draw.FitCharts;
import org.clearmain.report.draw.TimeChart;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Page.Headline;
import org.clearmain.report.page.Table;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.series.Timeline;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;

/** Lays out the reports of a calibration and of a fit of roughness. */
final class FitPages {
    /** Events get charts of their own up to this many, the most turbid first. */
    private static final int CHARTED_EVENTS = 24;

    private FitPages() {}

    static Page calibration(Display display, Calibration calibration, Series flows, String subject) {
        DisplayUnits units = display.units();
        Timeline timeline = flows.timeline();
        Period span = calibration.observed().span();
        Page page = new Page(display, "Calibration", timeline.describe(span) + " · " + subject)
                .answer(new FitAnswers(units).calibration(calibration));
        calibration.estimates().stream()
                .filter(estimate -> estimate.status() == Status.UNDETERMINED)
                .forEach(estimate -> page.note(Plainly.coefficient(estimate.coefficient())
                        + ": the data cannot determine it. " + units.reword(estimate.reason())));
        page.section("Observed and predicted")
                .chart(
                        FitCharts.whole(calibration),
                        320,
                        "Turbidity at the outlet."
                                + (calibration.test().isPresent()
                                        ? " The shaded period was predicted, not fitted."
                                        : ""))
                .chart(
                        new TimeChart(timeline, span, units.flow().heading("Flow"))
                                .steps("Flow", flows, units.flow().size())
                                .chart(),
                        190,
                        "The logged flow.")
                .section("Parameters")
                .add(estimates(calibration.estimates()))
                .paragraph(
                        "The ranges are 95% intervals. They allow for noise, but take the model, the flows and the main's size to be right."
                                + (calibration.background().isPresent()
                                        ? " The background is a mean, with the range of its drift."
                                        : ""));
        addSeasons(page, calibration, timeline);
        FaultSection.addTo(page, calibration);
        addChecks(page, calibration, timeline);
        return page;
    }

    private static void addChecks(Page page, Calibration calibration, Timeline timeline) {
        List<Fit> periods = Stream.concat(Stream.of(calibration.training()), calibration.test().stream())
                .toList();
        page.method()
                .section("How well it fits")
                .paragraph(
                        "The share explained is the Nash-Sutcliffe efficiency: 100% is perfect, and none is no better than the average reading.")
                .add(measures(new Table<>(periods)
                        .text(
                                "Period",
                                fit -> (fit.equals(calibration.training()) ? "Fitted, " : "Predicted, ")
                                        + timeline.describe(fit.period()))))
                .section("Repeatability")
                .paragraph("Each search starts from a different seed. They should agree.")
                .add(repeats(calibration));
        addEvents(page, calibration, timeline);
    }

    static Page roughness(Display display, RoughnessFitter.Result result, String subject) {
        DisplayUnits units = display.units();
        Series observed = result.observed();
        Estimate roughness = result.roughness();
        Page page = new Page(
                        display, "Roughness and bore", observed.timeline().describe(observed.span()) + " · " + subject)
                .answer(new FitAnswers(units).roughness(result));
        if (roughness.status() == Status.FITTED) {
            page.headlines(
                    new Headline(units.roughness().text(roughness.value()), "roughness"),
                    new Headline(units.bore().text(result.bore()), "bore: the roughness is taken off each side"),
                    new Headline(units.level().text(result.fall().value()), "fall between the loggers"));
        } else {
            page.note(units.reword(roughness.reason()));
        }
        DisplayUnit pressure = units.pressure();
        return page.section("Observed and predicted")
                .chart(
                        new TimeChart(observed.timeline(), observed.span(), pressure.heading("Drop in pressure"))
                                .dots("Observed", observed, pressure.size())
                                .line("Predicted", result.predicted(), pressure.size())
                                .chart(),
                        340,
                        "Upstream pressure less downstream pressure.");
    }

    /** To four figures, which a narrow range needs, with an exponent if it is small. */
    static String value(double number) {
        return Double.isInfinite(number) ? "none" : Double.isNaN(number) ? "–" : Figures.compact(number, 4);
    }

    private static DomContent estimates(List<Estimate> estimates) {
        return new Table<>(estimates)
                .text("Parameter", estimate -> Plainly.coefficient(estimate.coefficient()))
                .figure("Value", estimate -> estimate.status() == Status.UNDETERMINED ? "–" : value(estimate.value()))
                .text("Very likely range", FitPages::interval)
                .text("Name in files", estimate -> estimate.coefficient().name())
                .build();
    }

    private static String interval(Estimate estimate) {
        return estimate.status() == Status.FITTED
                ? value(estimate.low()) + " to " + value(estimate.high())
                : estimate.status().name().toLowerCase(Locale.ROOT);
    }

    private static DomContent measures(Table<Fit> table) {
        return table.number("Readings", 0, Fit::count)
                .figure("Share explained", FitAnswers::explained)
                .number("Correlation, squared", 2, Fit::rSquared)
                .amount(
                        "Typical miss",
                        new DisplayUnit("NTU", 1, 2, 3),
                        fit -> Math.sqrt(fit.squaredError() / fit.count()))
                .amount("Observed peak", DisplayUnit.NTU, Fit::observedPeak)
                .amount("Predicted peak", DisplayUnit.NTU, Fit::predictedPeak)
                .build();
    }

    private static DomContent repeats(Calibration calibration) {
        Table<Repeat> table = new Table<>(calibration.repeats())
                .figure("Seed", repeat -> Long.toString(repeat.seed()))
                .number("Iterations", 0, Repeat::iterations)
                .figure("Sum of squared misses", repeat -> value(repeat.squaredError()));
        calibration.estimates().stream()
                .map(Estimate::coefficient)
                .filter(coefficient -> calibration.repeats().get(0).values().containsKey(coefficient.name()))
                .forEach(coefficient -> table.figure(
                        Plainly.coefficient(coefficient),
                        repeat -> value(repeat.values().getOrDefault(coefficient.name(), Double.NaN))));
        return table.build();
    }

    private static void addSeasons(Page page, Calibration calibration, Timeline timeline) {
        if (!calibration.seasons().isEmpty()) {
            page.section("Accumulation by season")
                    .paragraph("The years that a clean wall takes to fill, fitted to each period with all else held.")
                    .add(new Table<>(calibration.seasons())
                            .text("Period", season -> timeline.describe(season.period()))
                            .figure(
                                    "Years",
                                    season -> season.years().status() == Status.FITTED
                                            ? value(season.years().value())
                                            : "–")
                            .text("Very likely range", season -> interval(season.years()))
                            .figure(
                                    "Share explained",
                                    season -> season.fit()
                                            .map(FitAnswers::explained)
                                            .orElse("–"))
                            .build());
        }
    }

    private static void addEvents(Page page, Calibration calibration, Timeline timeline) {
        List<Fit> events = calibration.events();
        page.section(Figures.count(events.size(), "event"))
                .add(measures(new Table<>(events)
                        .text("Start", fit -> timeline.describe(fit.period().from()))));
        if (events.size() > CHARTED_EVENTS) {
            page.paragraph("The " + CHARTED_EVENTS + " most turbid are drawn.");
        }
        events.stream()
                .sorted(Comparator.comparingDouble(Fit::observedPeak).reversed())
                .limit(CHARTED_EVENTS)
                .forEach(event -> page.chart(
                        FitCharts.event(calibration, event),
                        220,
                        "The event of " + timeline.describe(event.period().from()) + ": " + FitAnswers.explained(event)
                                + " explained."));
    }
}
