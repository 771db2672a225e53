package org.clearmain.cli;

import java.util.List;
import java.util.Locale;
import org.clearmain.gis.learning.LearningWords;
import org.clearmain.learning.Learning;
import org.clearmain.learning.Suggestions;
import org.clearmain.report.answer.FitAnswers;
import org.clearmain.report.answer.Plainly;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wording.DisplayUnits;

/** What {@code learn} says when it is done. */
final class LearningSummary {
    private LearningSummary() {}

    static Summary of(Learning learning, DisplayUnits units) {
        Summary summary = Summary.answering(new FitAnswers(units).learning(learning));
        LearningWords.sentences(learning).forEach(sentence -> summary.line("%s", sentence));
        List<Learning.Group> present =
                learning.groups().stream().filter(group -> group.length() > 0).toList();
        summary.line("Predicted turbidity, as a multiple of what it was before these tests:");
        present.forEach(group -> summary.line(
                "  %5s  %-14s %s%s",
                LearningWords.factor(group.change()),
                "(" + LearningWords.range(group) + ")",
                units.reword(LearningWords.name(group.material(), group.size())),
                group.isTested() ? "" : "; not tested"));
        long mains = learning.mains().stream().filter(Learning.Main::tested).count();
        return summary.line("Mains with parameters of their own from the tests: %,d.", mains)
                .put("tests", learning.tests())
                .put("readings", learning.checks().size())
                .put(
                        "wild",
                        learning.checks().stream().filter(Learning.Check::wild).count())
                .put("mains_tested", mains)
                .put("miss_before", learning.typicalMiss(Learning.Check::before))
                .put("miss_after", learning.typicalMiss(Learning.Check::after))
                .put(
                        "classes",
                        present.stream()
                                .map(group -> Summary.object(
                                        "class", group.material().code(),
                                        "size", group.size().name().toLowerCase(Locale.ROOT),
                                        "readings", group.readings(),
                                        "alpha", group.after().vcdm().alpha(),
                                        "beta_e", group.after().vcdm().betaE(),
                                        "accumulation_years",
                                                group.after().vcdm().accumulationYears(),
                                        "change", group.change(),
                                        "spread",
                                                group.after()
                                                        .spreadIn(group.material())
                                                        .factor()))
                                .toList());
    }

    static Summary of(Suggestions suggestions, Suggestions.Request request, DisplayUnits units) {
        Summary summary = Summary.answering(new FitAnswers(units).suggestions(suggestions, request));
        summary.line("%s", LearningWords.instructions(suggestions, request, units));
        List<Suggestions.Test> tests = suggestions.tests();
        tests.forEach(test -> summary.line(
                "  %3d  %s  %-10s %9s  expect %8s  %s",
                tests.indexOf(test) + 1,
                test.work().date(),
                test.hydrant().id(),
                units.flow().text(test.step().flow()),
                Plainly.ROUGH_NTU.text(test.step().peak()),
                units.reword(LearningWords.name(test.material(), test.size()))));
        return summary.put("spread_before", suggestions.doubt())
                .put("spread_after", tests.get(tests.size() - 1).doubt())
                .put(
                        "suggested",
                        tests.stream()
                                .map(test -> Summary.object(
                                        "hydrant_id", test.hydrant().id(),
                                        "node_id", test.work().id(),
                                        "date", test.work().date().toString(),
                                        "start",
                                                Figures.clock(
                                                        test.work().start().orElseThrow()),
                                        "flow", test.step().flow() / Si.LITRE,
                                        "hold_min", test.step().hold() / Si.MINUTE,
                                        "expect_ntu", test.step().peak(),
                                        "spread", test.doubt()))
                                .toList());
    }
}
