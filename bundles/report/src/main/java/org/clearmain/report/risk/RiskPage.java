package org.clearmain.report.risk;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.clearmain.gis.Basis;
import org.clearmain.gis.RiskMap;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.stretch.RiskStretch;
import org.clearmain.parameters.Origin;
import org.clearmain.parameters.Spread;
import org.clearmain.report.RiskReport;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.answer.RiskAnswer;
import org.clearmain.report.draw.Display;
import org.clearmain.report.map.Keys;
import org.clearmain.report.map.MapFigure;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Subject;
import org.clearmain.report.page.Table;
import org.clearmain.risk.RiskOptions;
import org.clearmain.wording.DisplayUnits;
import org.clearmain.wording.Doubts;
import org.osgi.service.component.annotations.Component;

/** Lays out the risk report. */
@Component
public final class RiskPage implements RiskReport {
    private static final int TOP = 25;

    private final Display display;

    public RiskPage() {
        this(Display.METRIC);
    }

    public RiskPage(Display display) {
        this.display = display;
    }

    @Override
    public String html(RiskMap map) {
        DisplayUnits units = display.units();
        RiskOptions options = map.assessment().options();
        List<RiskStretch> top = RiskStretch.ranked(map).limit(TOP).toList();
        Lengths lengths = new Lengths(map, units);
        RiskAnswer answer = new RiskAnswer(map, units);
        RiskOverlay mains = new RiskOverlay(map, answer, units);
        MapFigure figure = new MapFigure(mains.build());
        Page page = new Page(
                        display,
                        "Discolouration risk",
                        Subject.of(map.study(), options.walls().date()))
                .answer(answer.sentences(top))
                .headlines(lengths.headlines(answer));
        map.caveats().stream().map(units::reword).forEach(page::note);
        page.disputedSizes(map.study());
        if (map.assessment().walls().stream().anyMatch(wall -> wall.parameters().origin() == Origin.DEFAULT)) {
            page.note(
                    "These figures rest on default parameters, not a calibration: trust the order of the mains more than"
                            + " the NTU. Readings at a few hydrants make them your own (clearmain learn).");
        }
        page.section("Where brown water would come from")
                .add(figure.build("The event is a rise from each main's usual peak flow: "
                        + units.reword(options.event().describe()) + ". Numbers mark the stretches listed below."))
                .section("Stretches to look at first")
                .paragraph("Those over the limit come first, and then those that would discolour the most water. The"
                        + " safe flow is a best estimate, and no surer than the turbidity.")
                .add(topTable(map, top, answer, mains)
                        .numbered(figure, TOP, each -> each.stretch().shapes(map.study()))
                        .build())
                .section("Length of main by risk class")
                .add(lengths.byClass())
                .section("Length of main by material")
                .add(lengths.byMaterial());
        return addMethod(page, map).problems(map.problems()).render();
    }

    private Page addMethod(Page page, RiskMap map) {
        String limit = Plainly.limit(map.assessment().options().limit());
        return page.method()
                .section("What the figures mean")
                .list(
                        List.of(
                                "Turbidity is how cloudy water is, in NTU. A main's figure is what its own wall would add during"
                                        + " the event.",
                                "The safe flow is the highest that adds no more than " + limit
                                        + ". A main that stays within the"
                                        + " limit in this event may still be stripped by a burst.",
                                "A wall is full when it holds all the material that the event could reach. It fills again after"
                                        + " cleaning, which is why a main can go over the limit later.",
                                "A stretch is neighbouring mains of one size and material. It is named by its longest main, and has"
                                        + " the figures of the one whose turbidity, times the water that it carries, is highest. That"
                                        + " product is the layer's score, and the layer's rank is of single mains by score alone."))
                .section("How sure this is")
                .paragraph(
                        display.units().reword(map.doubt()) + " The likely range holds the truth four times in five.")
                .section("Parameters of the walls")
                .add(ParameterSets.table(map.assessment(), display.units()));
    }

    private Table<RiskStretch> topTable(RiskMap map, List<RiskStretch> top, RiskAnswer answer, RiskOverlay mains) {
        DisplayUnits units = display.units();
        List<Symbol> symbols = map.risk().style().orElseThrow().symbols();
        double limit = map.assessment().options().limit();
        Function<RiskStretch, Spread> spread = each -> map.spread(each.top()).orElseThrow();
        Table<RiskStretch> table = new Table<>(top)
                .text("Stretch", each -> each.stretch().describe(map.study(), units))
                .amount("Length", units.length(), RiskStretch::length)
                .content(
                        "Risk",
                        each -> Keys.keyed(
                                symbols.get(each.figures().riskClass().number() - 1),
                                each.figures().riskClass().label(),
                                false))
                .figure(
                        "Turbidity (NTU)",
                        each -> Plainly.ROUGH_NTU.figure(each.figures().turbidity()))
                .figure(
                        "Likely range",
                        each -> Doubts.range(
                                each.figures().turbidity() / spread.apply(each).factor(),
                                each.figures().turbidity() * spread.apply(each).factor()))
                .figure("Over the limit", each -> answer.due(each.figures()))
                .figure(
                        "Chance of that today",
                        each -> Doubts.chance(
                                spread.apply(each).chanceAbove(each.figures().turbidity(), limit)))
                .figure(
                        units.flow().heading("Usual peak"),
                        each -> units.flow().figure(each.tightest().peakFlow()))
                .figure(
                        units.flow().heading("Safe flow"),
                        each -> units.flow().figure(mains.safeFlow(each.tightest())));
        Predicate<RiskStretch> isEstimated =
                each -> map.study().basis(each.stretch().mains().get(0)).equals(Optional.of(Basis.ESTIMATED));
        return top.stream().anyMatch(isEstimated)
                ? table.text("Flows", each -> isEstimated.test(each) ? "estimated" : "given")
                : table;
    }
}
