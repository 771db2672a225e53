package org.clearmain.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.clearmain.calibration.Calibration;
import org.clearmain.calibration.Estimate;
import org.clearmain.calibration.Estimate.Status;
import org.clearmain.calibration.Fit;
import org.clearmain.report.answer.FitAnswers;
import org.clearmain.report.answer.Plainly;
import org.clearmain.series.Timeline;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnits;
import org.jspecify.annotations.Nullable;

/** What {@code calibrate} says when it is done. */
final class CalibrationSummary {
    private CalibrationSummary() {}

    static Summary of(Calibration calibration, DisplayUnits units) {
        Timeline timeline = calibration.observed().timeline();
        Fit training = calibration.training();
        Summary summary = Summary.answering(new FitAnswers(units).calibration(calibration))
                .line(
                        "Fitted to %s and %s:",
                        Figures.count(training.count(), "reading"),
                        Figures.count(
                                calibration.events().stream()
                                        .filter(event -> event.period().from()
                                                        <= training.period().to()
                                                && event.period().to()
                                                        >= training.period().from())
                                        .count(),
                                "event"))
                .put("law", calibration.trunk().model().law().name());
        Map<String, Object> details = new LinkedHashMap<>();
        for (Estimate estimate : calibration.estimates()) {
            String name = estimate.coefficient().name();
            summary.line("  %-20s%-48s%s", name, words(estimate), Plainly.coefficient(estimate.coefficient()))
                    .put(name, value(estimate));
            details.put(name, facts(estimate));
        }
        calibration
                .test()
                .ifPresent(test -> summary.line("Kept back to test it: %s.", timeline.describe(test.period())));
        calibration
                .seasons()
                .forEach(season -> summary.line(
                        "Accumulation in years, %s: %s", timeline.describe(season.period()), words(season.years())));
        return FaultSummary.addTo(withEvidence(summary.put("estimates", details), calibration), calibration);
    }

    private static Summary withEvidence(Summary summary, Calibration calibration) {
        Timeline timeline = calibration.observed().timeline();
        Fit training = calibration.training();
        return summary.put("nse", training.nse())
                .put("r2", training.rSquared())
                .put("squared_error", training.squaredError())
                .put(
                        "undetermined",
                        calibration.estimates().stream()
                                .filter(estimate -> estimate.status() == Status.UNDETERMINED)
                                .map(estimate -> estimate.coefficient().name())
                                .toList())
                .put(
                        "test",
                        calibration.test().map(test -> facts(test, timeline)).orElse(null))
                .put(
                        "events",
                        calibration.events().stream()
                                .map(event -> facts(event, timeline))
                                .toList())
                .put(
                        "seasons",
                        calibration.seasons().stream()
                                .map(season -> Summary.object(
                                        "start",
                                        timeline.format(season.period().from()),
                                        "end",
                                        timeline.format(season.period().to()),
                                        "accumulation_years",
                                        facts(season.years())))
                                .toList())
                .put(
                        "repeats",
                        calibration.repeats().stream()
                                .map(repeat -> Summary.object(
                                        "seed",
                                        repeat.seed(),
                                        "iterations",
                                        repeat.iterations(),
                                        "squared_error",
                                        repeat.squaredError(),
                                        "values",
                                        repeat.values()))
                                .toList());
    }

    private static String words(Estimate estimate) {
        String value = Double.isInfinite(estimate.value()) ? "none" : Figures.compact(estimate.value(), 4);
        return switch (estimate.status()) {
            case FITTED ->
                String.format(
                        Locale.ROOT,
                        "%-10s (very likely %s to %s)",
                        value,
                        Figures.compact(estimate.low(), 4),
                        Figures.compact(estimate.high(), 4));
            case HELD -> String.format(Locale.ROOT, "%-10s (held)", value);
            case UNDETERMINED -> "undetermined";
        };
    }

    /** Null where it is not to be used. */
    private static @Nullable Double value(Estimate estimate) {
        return estimate.status() == Status.UNDETERMINED ? null : estimate.value();
    }

    private static Map<String, @Nullable Object> facts(Estimate estimate) {
        return Summary.object(
                "value",
                value(estimate),
                "low",
                estimate.low(),
                "high",
                estimate.high(),
                "status",
                estimate.status().name().toLowerCase(Locale.ROOT));
    }

    private static Map<String, @Nullable Object> facts(Fit fit, Timeline timeline) {
        return Summary.object(
                "start",
                timeline.format(fit.period().from()),
                "end",
                timeline.format(fit.period().to()),
                "readings",
                fit.count(),
                "squared_error",
                fit.squaredError(),
                "nse",
                fit.nse(),
                "r2",
                fit.rSquared(),
                "observed_peak",
                fit.observedPeak(),
                "predicted_peak",
                fit.predictedPeak(),
                "peak_error",
                fit.peakError());
    }
}
