package org.clearmain.ui.page;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.clearmain.gis.EventMap;
import org.clearmain.gis.EventMapper;
import org.clearmain.gis.Study;
import org.clearmain.gis.impact.Findings;
import org.clearmain.hydraulics.HydraulicsService;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Network;
import org.clearmain.report.EventReport;
import org.clearmain.report.draw.Charts;
import org.clearmain.report.draw.EventCharts;
import org.clearmain.report.draw.Outlines;
import org.clearmain.task.InputException;
import org.clearmain.transport.FrameObserver;
import org.clearmain.transport.Scenario;
import org.clearmain.transport.Simulation;
import org.clearmain.transport.SimulationOptions;
import org.clearmain.ui.look.ChartView;
import org.clearmain.ui.look.Choice;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Entry;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.look.Glyph;
import org.clearmain.ui.look.Grid;
import org.clearmain.ui.look.Note;
import org.clearmain.ui.look.Words;
import org.clearmain.ui.map.Picker;
import org.clearmain.ui.session.Assessed;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Product;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Settings;
import org.clearmain.units.ClockTime;
import org.clearmain.units.Figures;
import org.clearmain.units.Quantity;
import org.clearmain.units.Si;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Tries a burst or a hydrant draw at a node, and charts what reaches any other. */
final class EventPage implements Picker {
    private static final String TITLE = "Event";
    private static final String BURST = "Burst";
    private static final String DRAW = "Hydrant draw";
    private static final String NEEDS_MODEL =
            "An event needs a model that can be solved again, such as an EPANET .inp. Choose one under Data › Hydraulics.";

    private final Desk desk;
    private final Session session;
    private final Form form = Form.page(TITLE);
    private final Note lead = new Note("");
    private final Entry node = new Entry("At node", "").hinting("Click the map");
    private final Choice<String> kind = Choice.ofTexts("What happens", "", BURST, DRAW);
    private final Entry hole = new Entry("Hole diameter", "50 mm");
    private final Entry flow = new Entry("Flow drawn", "10 L/s");
    private final Entry start =
            new Entry("Starts at", "07:00").explained("Hours from the model's start, whatever its start clock time");
    private final Entry lasts = new Entry("Lasts", "2 h");
    private final Entry until =
            new Entry("Follow until", "24:00").explained("Hours from the model's start, so 48:00 is two days");
    private final Choice<String> clickSets =
            Choice.ofTexts("A click picks", "", "The event's node", "The node to chart");
    private final Entry charted = new Entry("Chart node", "");
    private final Form summary = new Form();
    private final Form results = new Form();
    private final JPanel chartPlace = new JPanel(new BorderLayout());
    private Optional<Study> study = Optional.empty();
    private Outlines nodes = new Outlines(List.of(), null);
    private Optional<Run> run = Optional.empty();
    private Optional<ValueMarker> needle = Optional.empty();

    private record Run(EventMap map, Settings settings, List<MapSheet> sheets) {}

    EventPage(Desk desk) {
        this.desk = desk;
        session = desk.session();
        Form burst = new Form().row(hole);
        Form draw = new Form().row(flow);
        draw.setVisible(false);
        kind.onChoice(chosen -> {
            burst.setVisible(chosen.equals(BURST));
            draw.setVisible(chosen.equals(DRAW));
        });
        form.wide(lead);
        form.row(node)
                .row(kind)
                .wide(burst)
                .wide(draw)
                .row(start)
                .row(lasts)
                .row(until)
                .submit(desk.primary("Simulate", this::simulate));
        form.wide(results.wide(desk.staleness(() -> run.map(Run::settings)))
                .wide(summary)
                .row(charted)
                .row(clickSets));
        results.buttons(desk.button("Save event report…", () -> desk.saveReport(TITLE)));
        charted.addActionListener(event -> desk.jobs().guarded(this::chart).run());
        form.addHierarchyListener(event -> offerPicker());
        session.subject.watch(this::reset);
        session.clock.onSet(seconds -> needle.ifPresent(marker -> marker.setValue(seconds / Si.HOUR)));
        reset();
    }

    Page page() {
        return new Page(TITLE, Glyph.EVENT, form);
    }

    @Override
    public Outlines places() {
        return nodes;
    }

    @Override
    public String describe(int place) {
        return "Node " + idOf(place)
                + run.map(last -> ": peak "
                                + Words.of(last.map().simulation().atNode(place).peak(), "NTU"))
                        .orElse("");
    }

    @Override
    public void pick(int place) {
        if (run.isPresent() && clickSets.getSelectedIndex() == 1) {
            charted.setText(idOf(place));
            chart();
        } else {
            node.setText(idOf(place));
        }
        desk.map().repaint();
    }

    @Override
    public Map<Integer, String> marked() {
        Map<Integer, String> marked = new HashMap<>();
        study.map(EventPage::network).ifPresent(network -> {
            network.findNode(charted.getText().strip()).ifPresent(place -> marked.put(place, "Charted"));
            network.findNode(node.getText().strip())
                    .ifPresent(place -> marked.put(place, kind.chosen().orElse("")));
        });
        return marked;
    }

    private static Network network(Study of) {
        return of.pairing().hydraulics().network();
    }

    private String idOf(int place) {
        return network(study.orElseThrow()).nodes().get(place).id();
    }

    private void reset() {
        study = session.assessed
                .get()
                .map(Assessed::study)
                .filter(now -> desk.service(HydraulicsService.class)
                        .answersWhatIf(now.hydraulicsRequest().kind()));
        lead.say(
                study.isPresent() ? "Click a node on the map, and see where discoloured water would go." : NEEDS_MODEL);
        nodes = new Outlines(List.of(), null);
        run = Optional.empty();
        results.setVisible(false);
        charted.setText("");
        desk.dock().remove(TITLE);
        offerPicker();
    }

    /** Nodes are placed only once they are wanted, since a city's take a while. */
    private void offerPicker() {
        desk.map().offer(this, form.isShowing() && study.isPresent());
        study.filter(now -> form.isShowing() && nodes.size() == 0)
                .ifPresent(now -> desk.jobs().follow("Placing nodes", monitor -> place(now), placed -> {
                    nodes = placed;
                    desk.map().repaint();
                }));
    }

    /** Every node of a study, in order. */
    static Outlines place(Study of) {
        List<@Nullable Geometry> points = new ArrayList<>();
        IntStream.range(0, network(of).nodes().size())
                .forEach(index -> points.add(of.position(index).orElse(null)));
        return new Outlines(points, null);
    }

    private void simulate() {
        Assessed now = session.requireAssessed();
        if (study.isEmpty()) {
            throw new InputException(NEEDS_MODEL);
        }
        Scenario day = until.read(text -> Scenario.on(network(now.study())).withDuration(ClockTime.parse(text)));
        String at = idOf(node.read(day::node));
        double from = start.read(ClockTime::parse);
        double seconds = lasts.read(Quantity.DURATION::parse);
        if (from >= day.duration()) {
            throw new InputException(
                    "The event starts after it has stopped being followed. Make Follow until later than "
                            + Figures.clock(from) + ".");
        }
        Scenario scenario = kind.getSelectedIndex() == 0
                ? day.withBurst(at, hole.read(Quantity.LENGTH::parse), from, seconds)
                : day.withDraw(at, flow.read(Quantity.FLOW::parse), from, seconds);
        SimulationOptions options = SimulationOptions.of(now.options().walls())
                .withLimit(now.options().limit());
        desk.jobs()
                .run(
                        "Simulating",
                        monitor -> {
                            EventMap map = desk.service(EventMapper.class)
                                    .map(
                                            now.study(),
                                            session.simulator.preparedFor(now, monitor),
                                            scenario,
                                            options,
                                            FrameObserver.NONE,
                                            monitor);
                            return new Run(
                                    map,
                                    now.settings(),
                                    Stream.of(map.plume(), map.pipes(), map.nodes())
                                            .map(MapSheet::of)
                                            .toList());
                        },
                        this::show);
    }

    private void show(Run done) {
        run = Optional.of(done);
        Simulation simulation = done.map().simulation();
        Intervention event = simulation.scenario().interventions().get(0);
        Optional<Integer> worst = simulation.worstSupplied();

        boolean visible = done.sheets().get(0).sheet().size() > 0;
        desk.publish(
                new Product(
                        TITLE,
                        Optional.of(done.map().output()),
                        done.map().problems(),
                        () -> desk.service(EventReport.class).html(done.map(), List.of())),
                done.sheets(),
                (visible ? done.map().plume() : done.map().pipes()).name());
        // Half of the nodes have passed their peak by then, so the plume is in full view.
        double[] peaks = simulation.affected().stream()
                .mapToDouble(place -> simulation.atNode(place).peakTime())
                .sorted()
                .toArray();
        session.clock.set(
                peaks.length > 0
                        ? peaks[peaks.length / 2]
                        : worst.map(place -> simulation.atNode(place).peakTime())
                                .orElse(event.start()));
        String limit = Words.of(simulation.options().limit(), "NTU");
        summary.clear()
                .heading("Outcome")
                .note(simulation.scenario().describe(event)
                        + (visible
                                ? ". Press ▷ above the map to play it."
                                : ". It leaves no plume to play, so the map shows the peak in each main."))
                .figure(
                        "People supplied over " + limit,
                        Findings.people(done.map().peopleAbove()))
                .figure("Nodes supplied over " + limit, Words.of((double)
                        simulation.affected().size()))
                .figure("Water supplied over " + limit, Words.of(simulation.volumeAbove(), "m³"))
                .figure(
                        "Highest at a tap",
                        worst.map(place -> Words.of(simulation.atNode(place).peak(), "NTU") + " at " + idOf(place))
                                .orElse("–"));
        results.setVisible(true);
        clickSets.setSelectedIndex(1);
        charted.setText(idOf(worst.orElse(0)));
        desk.dock().show(TITLE, Controls.abreast(chartPlace, arrivals(simulation)));
        chart();
        desk.jobs().news.set("Simulated a " + simulation.scenario().describe(event) + ".");
    }

    private void chart() {
        EventMap map = run.orElseThrow().map();
        int place = charted.read(map.simulation().scenario()::node);
        JFreeChart chart = EventCharts.turbidity(map, List.of(place));
        // The title names the node.
        chart.getLegend().setVisible(false);
        needle = Optional.of(Charts.mark(chart, "", session.clock.get().orElse(0.0) / Si.HOUR));
        chartPlace.removeAll();
        chartPlace.add(new ChartView("Turbidity at node " + idOf(place), chart));
        chartPlace.revalidate();
        desk.dock().raise(TITLE);
        desk.map().repaint();
    }

    private JComponent arrivals(Simulation simulation) {
        List<Integer> affected = simulation.affected();
        Grid arrivals = new Grid("Nodes affected")
                .fill(
                        affected.size(),
                        List.of(
                                Grid.Heading.text(
                                        "Arrival",
                                        76,
                                        row -> Figures.clock(simulation
                                                .atNode(affected.get(row))
                                                .arrival()
                                                .orElseThrow())),
                                Grid.Heading.text("Node", 80, row -> idOf(affected.get(row))),
                                Grid.Heading.number(
                                        "Peak, NTU",
                                        row -> simulation
                                                .atNode(affected.get(row))
                                                .peak()),
                                Grid.Heading.number(
                                        "Minutes over",
                                        row -> simulation
                                                        .atNode(affected.get(row))
                                                        .secondsAbove()
                                                / Si.MINUTE)));
        return arrivals.onSelect(row -> {
                    charted.setText(idOf(affected.get(row)));
                    chart();
                })
                .view();
    }
}
