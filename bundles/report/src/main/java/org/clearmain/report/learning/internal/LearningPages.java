package org.clearmain.report.learning.internal;

import j2html.tags.DomContent;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.clearmain.gis.Study;
import org.clearmain.gis.learning.LearningWords;
import org.clearmain.gis.learning.TestLayers;
import org.clearmain.gis.stretch.MainNames;
import org.clearmain.learning.Learning;
import org.clearmain.learning.Suggestions;
import org.clearmain.planning.Work;
import org.clearmain.report.answer.FitAnswers;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.draw.Display;
import org.clearmain.report.learning.LearningReport;
import org.clearmain.report.map.MapFigure;
import org.clearmain.report.map.Overlay;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Subject;
import org.clearmain.report.page.Table;
import org.clearmain.task.Problem;
import org.clearmain.transport.Scenario;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnits;
import org.clearmain.wording.Doubts;

/** Lays out the reports of what was learnt and of what to test. */
public final class LearningPages implements LearningReport {
    /** A pin has room for two figures. */
    private static final int PINNED = 99;

    private static final int MAINS_SHOWN = 10;

    private final Display display;

    public LearningPages(Display display) {
        this.display = display;
    }

    @Override
    public String learnt(Study study, LocalDate asOf, Learning learning, List<Problem> problems) {
        Overlay tests = new Overlay(TestLayers.done(study, learning))
                .figure("Reading, times what was predicted", Plainly.ROUGH_COUNT, test -> test.number("ratio"));
        MapFigure map = new MapFigure(new Overlay(TestLayers.network(study)), tests);
        Scenario network = Scenario.on(study.pairing().hydraulics().network());
        Page page = new Page(display, "Learnt from the hydrants", Subject.of(study, asOf))
                .answer(new FitAnswers(display.units()).learning(learning))
                .resting(study)
                .paragraph(String.join(" ", LearningWords.sentences(learning)))
                .section("By kind of main")
                .paragraph(
                        "A kind of main that was not tested follows the others, less surely. A reading is shared among"
                                + " the kinds that supplied it. A likely range holds the truth four times in five.")
                .add(groups(learning));
        addMains(page, learning);
        return page.section("The readings")
                .add(map.build("The highest reading of each test at a hydrant."))
                .paragraph(
                        "The rise is the highest reading less the background, and is what the walls gave. The predictions are of that rise, in NTU.")
                .add(readings(learning)
                        .located(
                                map,
                                check -> check.work().place() == Work.Place.NODE
                                        ? study
                                                .position(network.node(
                                                        check.work().id()))
                                                .stream()
                                                .toList()
                                        : List.of())
                        .build())
                .method()
                .section("Predicted against measured")
                .chart(
                        AgreementChart.of(learning.checks()),
                        480,
                        "A point on the line is a perfect prediction. No test had any part in its own point after learning.")
                .problems(problems)
                .render();
    }

    @Override
    public String suggested(Study study, Suggestions.Request request, Suggestions suggestions, List<Problem> problems) {
        DisplayUnits units = display.units();
        List<Suggestions.Test> tests = suggestions.tests();
        Overlay hydrants = new Overlay(TestLayers.suggested(study, suggestions))
                .text("Hydrant", test -> tests.get(test.index()).hydrant().id())
                .text("Date", test -> tests.get(test.index()).work().date().toString())
                .figure(
                        "Safe flow",
                        units.flow(),
                        test -> tests.get(test.index()).step().flow());
        MapFigure map = new MapFigure(new Overlay(TestLayers.network(study)), hydrants);
        return new Page(
                        display,
                        "Hydrants to test",
                        Subject.of(study, tests.get(0).work().date()))
                .answer(new FitAnswers(units).suggestions(suggestions, request))
                .resting(study)
                .note(LearningWords.instructions(suggestions, request, units))
                .add(map.build("The tests, numbered from the most telling."))
                .add(new Table<>(tests)
                        .figure("Date", test -> test.work().date().toString())
                        .text("Hydrant", test -> test.hydrant().id())
                        .text("Junction", test -> test.work().id())
                        .text(
                                "Street",
                                test -> new MainNames(study)
                                        .streetAt(test.hydrant().node()))
                        .figure(
                                units.flow().heading("Safe flow"),
                                test -> units.flow().figure(test.step().flow()))
                        .figure("Expect (NTU)", test -> Doubts.rough(test.step().peak()))
                        .figure("Or up to", test -> Doubts.rough(test.high()))
                        .text("Tells most of", test -> units.reword(LearningWords.name(test.material(), test.size())))
                        .number("Then known within a factor of", 1, Suggestions.Test::doubt)
                        .numbered(
                                map,
                                PINNED,
                                test -> study.position(test.hydrant().node()).stream()
                                        .toList())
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
                                "Likely range",
                                main -> LearningWords.range(
                                        main.change(),
                                        Objects.requireNonNull(main.after().spread())
                                                .factor()))
                        .text("Note", main -> main.isDoubtful() ? "Doubtful reading: test again" : "")
                        .build());
    }

    private DomContent groups(Learning learning) {
        double supplied =
                learning.groups().stream().mapToDouble(Learning.Group::readings).sum();
        return new Table<>(learning.groups().stream()
                        .filter(group -> group.length() > 0)
                        .toList())
                .text("Mains", group -> display.units().reword(LearningWords.name(group.material(), group.size())))
                .figure("Length", group -> display.units().distance(group.length()))
                .figure(
                        "Share of the readings",
                        group -> group.isTested() ? Math.round(100 * group.readings() / supplied) + "%" : "not tested")
                .figure("Turbidity, times what it was", group -> LearningWords.factor(group.change()))
                .figure("Likely range", LearningWords::range)
                .figure(
                        "One main is known within a factor of",
                        group -> LearningWords.factor(group.before()
                                        .spreadIn(group.material())
                                        .factor()) + " → "
                                + LearningWords.factor(
                                        group.after().spreadIn(group.material()).factor()))
                .build();
    }

    private Table<Learning.Check> readings(Learning learning) {
        return new Table<>(learning.checks())
                .figure("Date", check -> check.work().date().toString())
                .text("At", check -> check.test().place())
                .amount(
                        "Flow",
                        display.units().flow(),
                        check ->
                                check.work().steps().get(check.reading().step()).flow())
                .figure(
                        "Highest NTU",
                        check -> check.reading().describe(check.reading().peak()))
                .figure(
                        "Rise",
                        check -> check.reading().describe(check.reading().ntu()))
                .figure("Predicted before", check -> Doubts.rough(check.before()))
                .figure("From the other tests", check -> Doubts.rough(check.after()))
                .figure("Likely range", check -> Doubts.range(check.low(), check.high()))
                .text(
                        "Mostly from",
                        check -> check.chief().isEmpty()
                                ? "no wall"
                                : check.chief() + " (" + Math.round(100 * check.share()) + "%)")
                .text("Note", check -> check.wild() ? "Far out: test again" : "");
    }
}
