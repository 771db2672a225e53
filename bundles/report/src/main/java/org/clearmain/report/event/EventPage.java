package org.clearmain.report.event;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.gis.EventMap;
import org.clearmain.gis.Study;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Link;
import org.clearmain.parameters.Origin;
import org.clearmain.report.EventReport;
import org.clearmain.report.answer.NetworkAnswers;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.draw.Display;
import org.clearmain.report.draw.EventCharts;
import org.clearmain.report.map.MapFigure;
import org.clearmain.report.map.Overlay;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Subject;
import org.clearmain.report.page.Table;
import org.clearmain.transport.Exposure;
import org.clearmain.transport.MassBalance;
import org.clearmain.transport.Scenario;
import org.clearmain.transport.Simulation;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;
import org.locationtech.jts.geom.Geometry;
import org.osgi.service.component.annotations.Component;

/** Lays out the report of a network event. */
@Component
public final class EventPage implements EventReport {
    private static final int CHARTED = 5;
    private static final int PINNED = 10;
    private static final int LISTED = 25;
    private static final DisplayUnit MINUTES = new DisplayUnit("min", Si.MINUTE, 3, 0);

    private final Display display;

    public EventPage() {
        this(Display.METRIC);
    }

    public EventPage(Display display) {
        this.display = display;
    }

    @Override
    public String html(EventMap map, List<Integer> watched) {
        Simulation run = map.simulation();
        DisplayUnits units = display.units();
        String limit = Plainly.limit(run.options().limit());
        MapFigure figure = withEvents(new MapFigure(mains(map)), map);
        Page page = new Page(
                        display,
                        "Network event",
                        Subject.of(map.study(), run.options().walls().date()))
                .answer(new NetworkAnswers(units).event(map))
                .headlines(headlines(map, limit))
                .resting(map.study());
        run.problems().stream()
                .filter(problem -> problem.code().equals("learnt_parameters"))
                .forEach(problem -> page.note(units.reword(problem.message())));
        if (run.walls().stream().anyMatch(wall -> wall.parameters().origin() == Origin.DEFAULT)) {
            page.note(
                    "These figures rest on default parameters, not a calibration: trust where and when more than the NTU.");
        }
        page.section("Where the water discolours")
                .add(figure.build("The highest turbidity in each main at any time. Letters mark the events, and numbers"
                        + " the nodes that supply most discoloured water."))
                .section("Who gets water above " + limit);
        addAffected(page, map, figure);
        page.section("Turbidity at the tap")
                .chart(
                        EventCharts.turbidity(map, watched.isEmpty() ? worst(run) : watched),
                        340,
                        (watched.isEmpty() ? "The nodes with customers whose peaks are highest" : "The watched nodes")
                                + ", every " + Figures.span(run.options().reportStep())
                                + ". A short peak may fall between readings; the table and the layers count it.")
                .section("Where the material came from")
                .paragraph(
                        Plainly.release(run.balance().mobilised(), run.options().limit(), units));
        if (run.balance().mobilised() > 0) {
            page.add(sourcesTable(map, figure));
        }
        return addMethod(page, run).problems(map.problems()).render();
    }

    private void addAffected(Page page, EventMap map, MapFigure figure) {
        Simulation run = map.simulation();
        List<Integer> nodes = run.affected().stream()
                .sorted(Comparator.comparingDouble(node -> -run.atNode(node).volumeAbove()))
                .limit(LISTED)
                .toList();
        if (nodes.isEmpty()) {
            page.paragraph("No customer does.");
            return;
        }
        page.paragraph("The " + nodes.size() + " of "
                        + Figures.count(run.affected().size(), "node") + " that supply most discoloured water.")
                .add(new Table<>(nodes)
                        .text(
                                "Node",
                                node -> run.scenario()
                                        .network()
                                        .nodes()
                                        .get(node)
                                        .id())
                        .amount("People", Plainly.PEOPLE, map::people)
                        .figure("Arrives", node -> arrival(run.atNode(node)))
                        .amount(
                                "Peak",
                                Plainly.ROUGH_NTU,
                                node -> run.atNode(node).peak())
                        .figure(
                                "Peaks at",
                                node -> Figures.clock(run.atNode(node).peakTime()))
                        .figure("Lasts", node -> Figures.span(run.atNode(node).secondsAbove()))
                        .amount(
                                "Discoloured water",
                                display.units().volume(),
                                node -> run.atNode(node).volumeAbove())
                        .numbered(
                                figure,
                                PINNED,
                                node -> map.study().position(node).stream().toList())
                        .build())
                .chart(EventCharts.spread(map), 220, "How many nodes with customers are above the limit.");
    }

    private Page addMethod(Page page, Simulation run) {
        List<String> events = run.scenario().describe();
        page.method()
                .section("What was run")
                .paragraph((events.isEmpty() ? "Ordinary flows" : "These events") + ", followed for "
                        + Figures.span(run.scenario().duration()) + ". Times count from the model's start.")
                .list(IntStream.range(0, events.size())
                        .mapToObj(i -> (i < PINNED ? letter(i) + ": " : "")
                                + display.units().reword(events.get(i)))
                        .toList());
        MassBalance balance = run.balance();
        double whole = balance.mobilised() + balance.sourced();
        return whole == 0
                ? page
                : page.section("Mass balance")
                        .paragraph(Plainly.balance(balance.error()))
                        .add(new Table<>(List.of(balance))
                                .amount("Came from walls", Plainly.PERCENT, all -> all.mobilised() / whole)
                                .amount("Came from sources", Plainly.PERCENT, all -> all.sourced() / whole)
                                .amount("Left the network", Plainly.PERCENT, all -> all.withdrawn() / whole)
                                .amount("Is still in mains and tanks", Plainly.PERCENT, all -> all.suspended() / whole)
                                .build());
    }

    private Page.Headline[] headlines(EventMap map, String limit) {
        Simulation run = map.simulation();
        List<Integer> affected = run.affected();
        double peak = run.worstSupplied().map(node -> run.atNode(node).peak()).orElse(0.0);
        return new Page.Headline[] {
            new Page.Headline(
                    Plainly.ROUGH_COUNT.figure(map.peopleAbove()) + " people",
                    "at " + Figures.count(affected.size(), "node") + " get water above " + limit),
            new Page.Headline(Plainly.ROUGH_NTU.text(peak), "highest at a customer"),
            new Page.Headline(
                    display.units().volume().withDigits(2).text(run.volumeAbove()), "supplied above the limit"),
            new Page.Headline(affected.isEmpty() ? "None" : arrival(run.atNode(affected.get(0))), "first arrival")
        };
    }

    private Overlay mains(EventMap map) {
        return Overlay.ofMains(map.pipes(), map.study(), display.units())
                .figure("Peak turbidity", Plainly.ROUGH_NTU, main -> main.number("peak_ntu"))
                .text("Over the limit from", main -> main.text("arrival"))
                .figure("Over the limit for", MINUTES, main -> main.number("min_above") * Si.MINUTE)
                .figure(
                        "Share of the material",
                        Plainly.PERCENT,
                        main -> main.number("mobilised")
                                / map.simulation().balance().mobilised());
    }

    private static MapFigure withEvents(MapFigure figure, EventMap map) {
        Study study = map.study();
        Scenario scenario = map.simulation().scenario();
        List<Optional<? extends Geometry>> events = new ArrayList<>();
        for (Intervention event : scenario.interventions()) {
            if (event instanceof Intervention.Closure closure) {
                events.add(study.path(closure.link()));
            } else {
                events.add(study.position(
                        event instanceof Intervention.Draw draw ? draw.node() : ((Intervention.Burst) event).node()));
            }
        }
        scenario.sources().forEach(source -> events.add(study.position(source.node())));
        for (int i = 0; i < Math.min(PINNED, events.size()); i++) {
            String letter = letter(i);
            events.get(i).ifPresent(place -> figure.pin(letter, place));
        }
        return figure;
    }

    private DomContent sourcesTable(EventMap map, MapFigure figure) {
        Simulation run = map.simulation();
        List<Link> links = run.scenario().network().links();
        List<Integer> most = IntStream.range(0, links.size())
                .filter(link -> run.inLink(link).mobilised() > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(link -> -run.inLink(link).mobilised()))
                .limit(PINNED)
                .toList();
        return new Table<>(most)
                .text(
                        "Main",
                        link -> run.pairing().ofLink(link).stream()
                                .map(pair ->
                                        run.pairing().pipes().get(pair.pipe()).id())
                                .collect(Collectors.joining(", ")))
                .text("Model link", link -> links.get(link).id())
                .amount("Bore", display.units().bore(), link -> links.get(link).bore())
                .amount(
                        "Length",
                        display.units().length(),
                        link -> links.get(link).length())
                .amount(
                        "Share of the material",
                        Plainly.PERCENT,
                        link -> run.inLink(link).mobilised() / run.balance().mobilised())
                .amount("Peak", Plainly.ROUGH_NTU, link -> run.inLink(link).peak())
                .located(figure, link -> map.study().path(link).stream().toList())
                .build();
    }

    /** The nodes with customers whose peaks are highest. */
    private static List<Integer> worst(Simulation run) {
        return IntStream.range(0, run.scenario().network().nodes().size())
                .filter(node -> run.supplied(node) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -run.atNode(node).peak()))
                .limit(CHARTED)
                .toList();
    }

    private static String letter(int event) {
        return Character.toString('A' + event);
    }

    private static String arrival(Exposure exposure) {
        return Figures.clock(exposure.arrival().orElseThrow());
    }
}
