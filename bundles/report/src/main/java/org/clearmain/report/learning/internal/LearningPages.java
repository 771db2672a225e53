package org.clearmain.report.learning.internal;

import j2html.tags.DomContent;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.clearmain.gis.Study;
import org.clearmain.gis.learning.LearningWords;
import org.clearmain.gis.learning.TestLayers;
import org.clearmain.learning.Learning;
import org.clearmain.learning.Suggestions;
import org.clearmain.report.draw.Display;
import org.clearmain.report.learning.LearningReport;
import org.clearmain.report.map.MapFigure;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Subject;
import org.clearmain.report.page.Table;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wording.Doubts;
import org.osgi.service.component.annotations.Component;

/** Lays out the reports of what was learnt and of what to test. */
@Component
public final class LearningPages implements LearningReport {
    /** A pin has room for two figures. */
    private static final int PINNED = 99;

    private static final int MAINS_SHOWN = 10;

    private final Display display;

    public LearningPages() {
        this(Display.METRIC);
    }

    public LearningPages(Display display) {
        this.display = display;
    }

    @Override
    public String learnt(Study study, LocalDate asOf, Learning learning, List<Problem> problems) {
        Page page = new Page("Learnt from the hydrants", Subject.of(study, asOf))
                .headlines(
                        new Page.Headline(Long.toString(learning.tests()), "tests were used"),
                        new Page.Headline(
                                "× " + LearningWords.factor(learning.typicalMiss(Learning.Check::before)),
                                "typical miss before"),
                        new Page.Headline(
                                "× " + LearningWords.factor(learning.typicalMiss(Learning.Check::after)),
                                "after, each test left out"))
                .resting(study)
                .paragraph(String.join(" ", LearningWords.sentences(learning)))
                .section("Predicted against measured")
                .chart(
                        AgreementChart.of(learning.checks()),
                        480,
                        "A point on the line is a perfect prediction. No test had any part in its own point after learning.")
                .section("By class and size")
                .paragraph(
                        "A kind of main that was not tested follows the others, less surely. A reading is shared among the kinds that supplied it."
                                + " Ranges hold the truth four times in five, and so does one main's spread, the factor by which it may differ either way.")
                .add(groups(learning));
        addMains(page, learning);
        return page.section("The readings")
                .paragraph(
                        "The rise is the highest reading less the background, and is what the walls gave. The predictions are of that rise, in NTU.")
                .add(new MapFigure(TestLayers.network(study), TestLayers.done(study, learning))
                        .build("The highest reading of each test at a hydrant."))
                .add(readings(learning))
                .problems(problems)
                .render();
    }

    @Override
    public String suggested(Study study, Suggestions.Request request, Suggestions suggestions, List<Problem> problems) {
        List<Suggestions.Test> tests = suggestions.tests();
        MapFigure map = new MapFigure(TestLayers.network(study), TestLayers.suggested(study, suggestions));
        tests.stream()
                .limit(PINNED)
                .forEach(test -> study.position(test.hydrant().node())
                        .ifPresent(place -> map.pin(Integer.toString(tests.indexOf(test) + 1), place)));
        Page page = new Page(
                        "Hydrants to test",
                        Subject.of(study, tests.get(0).work().date()))
                .resting(study);
        LearningWords.sentences(suggestions, request).forEach(page::paragraph);
        return page.add(map.build("The tests, numbered from the most telling."))
                .add(new Table<>(tests)
                        .number("No.", 0, test -> tests.indexOf(test) + 1)
                        .figure("Date", test -> test.work().date().toString())
                        .text("Hydrant", test -> test.hydrant().id())
                        .text("Junction", test -> test.work().id())
                        .number("Safe flow L/s", 1, test -> test.step().flow() / Si.LITRE)
                        .figure("Expect NTU", test -> Doubts.rough(test.step().peak()))
                        .figure("Or up to", test -> Doubts.rough(test.high()))
                        .text("Tells most of", test -> LearningWords.name(test.material(), test.size()))
                        .number("Spread after", 2, Suggestions.Test::doubt)
                        .build())
                .problems(problems)
                .render();
    }

    private static void addMains(Page page, Learning learning) {
        List<Learning.Main> tested = learning.mains().stream()
                .filter(Learning.Main::tested)
                .sorted(Comparator.comparing((Learning.Main main) -> !main.isDoubtful())
                        .thenComparingDouble(main -> -Math.abs(Math.log(main.change()))))
                .toList();
        if (tested.isEmpty()) {
            return;
        }
        page.section("Mains that were tested")
                .paragraph(Figures.count(tested.size(), "main")
                        + " supplied enough of a reading to get parameters of their own. Any with a doubtful reading come first,"
                        + " and then those that changed most, up or down.")
                .add(new Table<>(tested.stream().limit(MAINS_SHOWN).toList())
                        .text("Main", Learning.Main::id)
                        .figure("Turbidity, times what it was", main -> LearningWords.factor(main.change()))
                        .figure(
                                "Four times in five",
                                main -> LearningWords.range(
                                        main.change(),
                                        Objects.requireNonNull(main.after().spread())
                                                .factor()))
                        .text("Note", main -> main.isDoubtful() ? "Doubtful reading: test again" : "")
                        .build());
    }

    private static DomContent groups(Learning learning) {
        double supplied =
                learning.groups().stream().mapToDouble(Learning.Group::readings).sum();
        return new Table<>(learning.groups().stream()
                        .filter(group -> group.length() > 0)
                        .toList())
                .text("Mains", group -> LearningWords.name(group.material(), group.size()))
                .figure("Length", group -> Figures.kilometres(group.length()))
                .figure(
                        "Share of the readings",
                        group -> group.isTested() ? Math.round(100 * group.readings() / supplied) + "%" : "not tested")
                .figure("Turbidity, times what it was", group -> LearningWords.factor(group.change()))
                .figure("Four times in five", LearningWords::range)
                .figure(
                        "One main's spread",
                        group -> LearningWords.factor(group.before()
                                        .spreadIn(group.material())
                                        .factor()) + " → "
                                + LearningWords.factor(
                                        group.after().spreadIn(group.material()).factor()))
                .build();
    }

    private static DomContent readings(Learning learning) {
        return new Table<>(learning.checks())
                .figure("Date", check -> check.work().date().toString())
                .text("At", check -> check.test().place())
                .number(
                        "L/s",
                        1,
                        check ->
                                check.work().steps().get(check.reading().step()).flow() / Si.LITRE)
                .figure(
                        "Highest NTU",
                        check -> check.reading().describe(check.reading().peak()))
                .figure(
                        "Rise",
                        check -> check.reading().describe(check.reading().ntu()))
                .figure("Predicted before", check -> Doubts.rough(check.before()))
                .figure("From the other tests", check -> Doubts.rough(check.after()))
                .figure("Four times in five", check -> Doubts.range(check.low(), check.high()))
                .text(
                        "Mostly from",
                        check -> check.chief().isEmpty()
                                ? "no wall"
                                : check.chief() + " (" + Math.round(100 * check.share()) + "%)")
                .text("Note", check -> check.wild() ? "Far out: test again" : "")
                .build();
    }
}
