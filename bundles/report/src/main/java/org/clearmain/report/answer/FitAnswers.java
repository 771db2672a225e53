package org.clearmain.report.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.clearmain.calibration.Calibration;
import org.clearmain.calibration.Estimate;
import org.clearmain.calibration.Fit;
import org.clearmain.calibration.RoughnessFitter;
import org.clearmain.gis.learning.LearningWords;
import org.clearmain.learning.Learning;
import org.clearmain.learning.Suggestions;
import org.clearmain.units.Figures;
import org.clearmain.wall.Coefficient;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;

/** Of the jobs that fit the model to measurements. */
public record FitAnswers(DisplayUnits units) {
    /** A Nash-Sutcliffe efficiency under this is unsatisfactory (Moriasi et al. 2007). */
    private static final double POOR = 0.5;

    public List<String> calibration(Calibration calibration) {
        List<String> sentences = new ArrayList<>();
        sentences.add("The fitted model explains " + explained(calibration.training())
                + " of the rise and fall in the logged turbidity"
                + calibration
                        .test()
                        .map(test -> ", and " + explained(test) + " in the period that was kept back to test it")
                        .orElse("")
                + ".");
        if (!(calibration.training().nse() >= POOR)
                || calibration.test().filter(test -> test.nse() < POOR).isPresent()) {
            sentences.add(
                    "That is too little to rely on, so check the logs' clocks and units, and the main's size, and fit again.");
            return sentences;
        }
        calibration.estimates().stream()
                .filter(estimate -> estimate.coefficient().kind() == Coefficient.Kind.REGROWTH
                        && estimate.status() == Estimate.Status.FITTED)
                .forEach(years -> sentences.add("Once cleaned, this main's wall takes about "
                        + Figures.significant(years.value(), 2) + " years to fill again."));
        boolean isWhole = calibration.estimates().stream()
                .noneMatch(estimate -> estimate.status() == Estimate.Status.UNDETERMINED);
        sentences.add(
                isWhole
                        ? "Use its parameters to design safe rises in this main's flow (clearmain condition)."
                        : "The log cannot tell every parameter, so log more rises in flow before you rely on it.");
        return sentences;
    }

    public List<String> roughness(RoughnessFitter.Result result) {
        Estimate roughness = result.roughness();
        if (roughness.status() != Estimate.Status.FITTED) {
            return List.of(
                    "These logs cannot tell the main's roughness.",
                    "Check which logger is upstream, and log again over a wider range of flows.");
        }
        DisplayUnit unit = units.roughness();
        return List.of(
                "The main's roughness is " + unit.text(roughness.value()) + " (very likely "
                        + unit.figure(roughness.low()) + " to " + unit.figure(roughness.high())
                        + "), which leaves a bore of " + units.bore().text(result.bore()) + ".",
                "That explains " + explained(result.fit()) + " of the changes in the drop in pressure.",
                result.fit().nse() >= POOR
                        ? "Use both figures when you fit this main's turbidity (clearmain calibrate)."
                        : "That is too little to rely on, so check the loggers' clocks and units.");
    }

    public List<String> learning(Learning learning) {
        String tests = Figures.count(learning.tests(), "test");
        List<String> sentences = new ArrayList<>();
        learning.groups().stream()
                .filter(Learning.Group::isTested)
                .max(Comparator.comparingDouble(Learning.Group::readings))
                .ifPresentOrElse(
                        group -> sentences.addAll(List.of(change(tests, group), certainty(group))),
                        () -> sentences.add("The readings of " + tests + " tell little of any kind of main."));
        List<String> wild = LearningWords.toTestAgain(learning);
        sentences.add("Map the risk again with the new parameters (clearmain risk)"
                + (!wild.isEmpty()
                        ? ", and test again at " + String.join(", ", wild) + "."
                        : learning.tests() < Learning.FEW ? ", and test more hydrants to be surer." : "."));
        return sentences;
    }

    private String change(String tests, Learning.Group group) {
        return "From " + tests + " at hydrants, the mains that were tested most ("
                + units.reword(LearningWords.name(group.material(), group.size()))
                        .toLowerCase(Locale.ROOT)
                + ") give " + LearningWords.factor(group.change())
                + " times the turbidity that was assumed, and likely "
                + LearningWords.range(group) + ".";
    }

    private static String certainty(Learning.Group group) {
        double before = group.before().spreadIn(group.material()).factor();
        double after = group.after().spreadIn(group.material()).factor();
        return (after > before ? "The readings disagree so much that you are less sure than before: any" : "Any")
                + " one such main is now known within a factor of " + LearningWords.factor(after) + ", where it was "
                + LearningWords.factor(before) + ".";
    }

    public List<String> suggestions(Suggestions suggestions, Suggestions.Request request) {
        List<Suggestions.Test> tests = suggestions.tests();
        return List.of(
                "A typical main's turbidity is now known only within a factor of "
                        + LearningWords.factor(suggestions.doubt())
                        + " either way, and " + Figures.count(tests.size(), "test")
                        + " at hydrants would bring that down to "
                        + LearningWords.factor(tests.get(tests.size() - 1).doubt())
                        + ", if the readings agree as well as is usual.",
                "Start at " + (request.hydrants().isEmpty() ? "the hydrant nearest to junction " : "hydrant ")
                        + tests.get(0).hydrant().id() + ", and then learn from the readings (clearmain learn).");
    }

    /** A fit's Nash-Sutcliffe efficiency, which is the share of the variance that it explains. It is never put as all. */
    public static String explained(Fit fit) {
        double share = fit.nse();
        return !(share >= 0.005) ? "none" : share > 0.99 ? "over 99%" : Math.round(100 * share) + "%";
    }
}
