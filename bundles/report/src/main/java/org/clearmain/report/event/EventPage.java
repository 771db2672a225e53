package org.clearmain.report.event;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.gis.EventMap;
import org.clearmain.gis.Study;
import org.clearmain.gis.impact.Findings;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Link;
import org.clearmain.parameters.Origin;
import org.clearmain.report.EventReport;
import org.clearmain.report.draw.Display;
import org.clearmain.report.draw.EventCharts;
import org.clearmain.report.page.MapFigure;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Subject;
import org.clearmain.report.page.Table;
import org.clearmain.transport.Exposure;
import org.clearmain.transport.MassBalance;
import org.clearmain.transport.Scenario;
import org.clearmain.transport.Simulation;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.locationtech.jts.geom.Geometry;
import org.osgi.service.component.annotations.Component;

/** Lays out the report of a network event. */
@Component
public final class EventPage implements EventReport {
    private static final int CHARTED = 5;
    private static final int PINNED = 10;
    private static final int LISTED = 25;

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
        List<String> events = run.scenario().describe();
        String limit = Figures.significant(run.options().limit(), 4) + " NTU";
        List<Integer> worst = IntStream.range(
                        0, run.scenario().network().nodes().size())
                .filter(node -> run.supplied(node) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -run.atNode(node).peak()))
                .limit(CHARTED)
                .toList();
        List<Integer> affected = run.affected().stream()
                .sorted(Comparator.comparingDouble(node -> -run.atNode(node).volumeAbove()))
                .limit(LISTED)
                .toList();
        Page page = new Page(
                        "Network event",
                        Subject.of(map.study(), run.options().walls().date()))
                .headlines(headlines(map, limit))
                .resting(map.study())
                .paragraph((events.isEmpty() ? "Ordinary flows" : "Scenario: " + String.join("; ", events))
                        + ". Followed for " + Figures.span(run.scenario().duration()) + ".");
        run.problems().stream()
                .filter(problem -> problem.code().equals("learnt_parameters"))
                .forEach(problem -> page.note(problem.message()));
        if (run.walls().stream().anyMatch(wall -> wall.parameters().origin() == Origin.DEFAULT)) {
            page.note(
                    "These figures rest on default parameters, not a calibration: trust where and when more than the NTU.");
        }
        page.section("Where the water discolours")
                .add(pinned(map, affected)
                        .build("The highest turbidity in each main at any time. Numbers mark the nodes that"
                                + " supply most above the limit, and letters the events, in the order given."))
                .section("Turbidity at the tap")
                .chart(
                        EventCharts.turbidity(map, watched.isEmpty() ? worst : watched),
                        340,
                        (watched.isEmpty() ? "The nodes with customers whose peaks are highest" : "The watched nodes")
                                + ", every " + Figures.span(run.options().reportStep())
                                + ". A short peak may fall between readings; the table and the layers count it.")
                .section("Who gets water above " + limit);
        if (affected.isEmpty()) {
            page.paragraph("No customer does.");
        } else {
            page.chart(EventCharts.spread(map), 220, "How many nodes with customers are above the limit.")
                    .paragraph("The " + affected.size() + " of "
                            + Figures.count(run.affected().size(), "node") + " that supply most above the limit.")
                    .add(affectedTable(map, affected));
        }
        return page.section("Where the material came from")
                .add(sourcesTable(run))
                .section("Mass balance")
                .add(balanceTable(run.balance()))
                .paragraph("1 TPMU turns 1 m³ of water to 1 NTU. The balance closes to "
                        + String.format(Locale.ROOT, "%.0e", run.balance().error()) + " of the total.")
                .problems(map.problems())
                .render();
    }

    private static Page.Headline[] headlines(EventMap map, String limit) {
        Simulation run = map.simulation();
        List<Integer> affected = run.affected();
        double peak = run.worstSupplied().map(node -> run.atNode(node).peak()).orElse(0.0);
        return new Page.Headline[] {
            new Page.Headline(String.format(Locale.ROOT, "%,.1f NTU", peak), "highest at a customer"),
            new Page.Headline(
                    Findings.people(map.peopleAbove()) + " people",
                    "at " + Figures.count(affected.size(), "node") + " get water above " + limit),
            new Page.Headline(String.format(Locale.ROOT, "%,.1f m³", run.volumeAbove()), "supplied above the limit"),
            new Page.Headline(affected.isEmpty() ? "None" : arrival(run.atNode(affected.get(0))), "first arrival")
        };
    }

    private static MapFigure pinned(EventMap map, List<Integer> affected) {
        MapFigure figure = new MapFigure(map.pipes());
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
            String letter = Character.toString('A' + i);
            events.get(i).ifPresent(place -> figure.pin(letter, place));
        }
        for (int i = 0; i < Math.min(PINNED, affected.size()); i++) {
            String number = Integer.toString(i + 1);
            study.position(affected.get(i)).ifPresent(place -> figure.pin(number, place));
        }
        return figure;
    }

    private static DomContent affectedTable(EventMap map, List<Integer> nodes) {
        Simulation run = map.simulation();
        return new Table<>(nodes)
                .number("No.", 0, node -> nodes.indexOf(node) + 1)
                .text("Node", node -> id(run, node))
                .number("People", 0, map::people)
                .figure("Arrives", node -> arrival(run.atNode(node)))
                .number("Peak NTU", 1, node -> run.atNode(node).peak())
                .figure("Peaks at", node -> Figures.clock(run.atNode(node).peakTime()))
                .number("Minutes above", 0, node -> run.atNode(node).secondsAbove() / Si.MINUTE)
                .number("m³ supplied above", 2, node -> run.atNode(node).volumeAbove())
                .build();
    }

    private static DomContent sourcesTable(Simulation run) {
        List<Link> links = run.scenario().network().links();
        List<Integer> most = IntStream.range(0, links.size())
                .filter(link -> run.inLink(link).mobilised() > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(link -> -run.inLink(link).mobilised()))
                .limit(PINNED)
                .toList();
        return new Table<>(most)
                .text("Link", link -> links.get(link).id())
                .text(
                        "Main",
                        link -> run.pairing().ofLink(link).stream()
                                .map(pair ->
                                        run.pairing().pipes().get(pair.pipe()).id())
                                .collect(Collectors.joining(", ")))
                .number("Bore mm", 0, link -> links.get(link).bore() / Si.MILLIMETRE)
                .number("Length m", 0, link -> links.get(link).length())
                .number("Mobilised TPMU", 1, link -> run.inLink(link).mobilised())
                .number(
                        "Share %",
                        1,
                        link -> 100
                                * run.inLink(link).mobilised()
                                / run.balance().mobilised())
                .number("Peak NTU", 1, link -> run.inLink(link).peak())
                .build();
    }

    private static DomContent balanceTable(MassBalance balance) {
        return new Table<>(List.of(
                        Map.entry("Released from walls", balance.mobilised()),
                        Map.entry("Brought in by sources", balance.sourced()),
                        Map.entry("Left the network", balance.withdrawn()),
                        Map.entry("Still in pipes and tanks", balance.suspended())))
                .text("Material", Map.Entry::getKey)
                .number("TPMU", 2, Map.Entry::getValue)
                .build();
    }

    private static String id(Simulation run, int node) {
        return run.scenario().network().nodes().get(node).id();
    }

    private static String arrival(Exposure exposure) {
        return Figures.clock(exposure.arrival().orElseThrow());
    }
}
