package org.clearmain.report.risk;

import j2html.tags.DomContent;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.clearmain.gis.Basis;
import org.clearmain.gis.RiskMap;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.stretch.RiskStretch;
import org.clearmain.parameters.Origin;
import org.clearmain.parameters.Spread;
import org.clearmain.report.RiskReport;
import org.clearmain.report.draw.Display;
import org.clearmain.report.page.MapFigure;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Subject;
import org.clearmain.report.page.Table;
import org.clearmain.risk.RiskOptions;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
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
        RiskOptions options = map.assessment().options();
        List<RiskStretch> top = RiskStretch.ranked(map).limit(TOP).toList();
        Lengths lengths = new Lengths(map);
        Page page = new Page(
                        "Discolouration risk",
                        Subject.of(map.study(), options.walls().date()))
                .headlines(lengths.headlines());
        map.caveats().forEach(page::note);
        page.disputedSizes(map.study());
        if (map.assessment().walls().stream().anyMatch(wall -> wall.parameters().origin() == Origin.DEFAULT)) {
            page.note("These figures rest on default parameters. They rank pipes sensibly, but they are not a"
                    + " calibration: take the order more seriously than the NTU.");
        }
        return page.section("Where brown water would come from")
                .add(pinned(map, top)
                        .build("The turbidity that water would gain in each main if its flow rose from its usual peak, "
                                + options.event().describe() + ". Numbers mark the stretches listed below."))
                .section("How sure this is")
                .paragraph(map.doubt() + " Readings at a few hydrants narrow that: see clearmain learn.")
                .add(new MapFigure(map.risk().withStyle(map.risk().alternative().orElseThrow()))
                        .build("The chance, from 0 to 1, that the water would gain more than "
                                + Figures.significant(options.limit(), 4) + " NTU in the same event."))
                .section("Length of main by risk class")
                .add(lengths.byClass())
                .section("Length of main by material")
                .add(lengths.byMaterial())
                .section("Stretches to look at first")
                .paragraph(
                        "Stretches over the limit come first, and then the order is by score (turbidity in the event, times the"
                                + " water carried), so these numbers are not the layer's rank, which is of single mains by score"
                                + " alone; to see which to clean for the most people, use clearmain impact. Neighbouring mains of one"
                                + " size and material make a stretch, which is named by its longest main and has the figures of its"
                                + " highest score. The safe flow keeps"
                                + " the gain within " + Figures.significant(options.limit(), 4)
                                + " NTU, and a pipe is due when the event no longer does. One that is never due stays within the limit in this"
                                + " event only: a burst may still strip it.")
                .add(topTable(map, top))
                .section("Material on the walls")
                .add(new MapFigure(map.accumulation())
                        .build("Material that the event's shear could reach. 1 TPMU turns 1 m³ of water to 1 NTU."))
                .section("Parameters")
                .add(ParameterSets.table(map.assessment()))
                .problems(map.problems())
                .render();
    }

    private static Spread spread(RiskMap map, RiskStretch stretch) {
        return map.spread(stretch.top()).orElseThrow();
    }

    private static MapFigure pinned(RiskMap map, List<RiskStretch> top) {
        MapFigure figure = new MapFigure(map.risk());
        for (int i = 0; i < top.size(); i++) {
            String number = Integer.toString(i + 1);
            map.study()
                    .inventory()
                    .geometry(top.get(i).stretch().mains().get(0))
                    .ifPresent(line -> figure.pin(number, line));
        }
        return figure;
    }

    private static DomContent topTable(RiskMap map, List<RiskStretch> top) {
        List<Symbol> symbols = map.risk().style().orElseThrow().symbols();
        LocalDate today = map.assessment().options().walls().date();
        Set<String> estimated = map.assessed(Basis.ESTIMATED).stream()
                .map(main -> main.pipe().key())
                .collect(Collectors.toSet());
        Table<RiskStretch> table = new Table<>(top)
                .number("No.", 0, each -> top.indexOf(each) + 1)
                .text("Stretch", each -> each.stretch().describe(map.study()))
                .number("Length m", 0, RiskStretch::length)
                .content(
                        "Risk",
                        each -> Table.keyed(
                                symbols.get(each.figures().riskClass().number() - 1),
                                each.figures().riskClass().label(),
                                false))
                .text("Wall", each -> each.top().pipe().material().label())
                .number("Event NTU", 1, each -> each.figures().turbidity())
                .figure(
                        "Four times in five",
                        each -> Doubts.range(
                                each.figures().turbidity() / spread(map, each).factor(),
                                each.figures().turbidity() * spread(map, each).factor()))
                .figure(
                        "Chance over",
                        each -> Doubts.chance(spread(map, each)
                                .chanceAbove(
                                        each.figures().turbidity(),
                                        map.assessment().options().limit())))
                .number("Peak L/s", 1, each -> each.figures().peakFlow() / Si.LITRE)
                .number("Safe L/s", 1, each -> each.figures().safeFlow().orElse(Double.NaN) / Si.LITRE)
                .number("Supply m³/day", 0, each -> each.figures().served())
                .number("Score", 0, each -> each.figures().score())
                .figure(
                        "Due",
                        each -> each.figures()
                                .due()
                                .map(date -> date.equals(today) ? "now" : date.toString())
                                .orElse("never"));
        return (estimated.isEmpty()
                        ? table
                        : table.text(
                                "Flows",
                                each -> estimated.contains(each.top().pipe().key()) ? "estimated" : "given"))
                .build();
    }
}
