package org.clearmain.ui.page;

import java.awt.BorderLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.clearmain.ui.scenery.Landmark;
import org.clearmain.ui.session.Assessed;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Product;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Settings;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wording.DisplayUnit;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;

/** Tries a burst, a hydrant draw or a closure, and charts what reaches any node. */
final class EventPage implements Picker {
    private static final String TITLE = "Event";
    private static final String NEEDS_MODEL =
            "An event needs a model that can be solved again, such as an EPANET .inp. Choose one under Data › Hydraulics.";

    private final Desk desk;
    private final Session session;
    private final Form form = Form.page(TITLE);
    private final Note lead = new Note("");
    private final EventForm event;
    private final Choice<String> clickSets =
            Choice.ofTexts("A click picks", "", "Where it happens", "The node to chart");
    private final Entry charted = new Entry("Chart node", "");
    private final Form summary = new Form();
    private final Form results = new Form();
    private final JPanel chartPlace = new JPanel(new BorderLayout());
    private Optional<Study> study = Optional.empty();
    private Optional<Run> run = Optional.empty();
    private Optional<ValueMarker> needle = Optional.empty();

    private record Run(EventMap map, String words, Settings settings, List<MapSheet> sheets) {}

    EventPage(Desk desk) {
        this.desk = desk;
        session = desk.session();
        event = new EventForm(desk, () -> clickSets.setSelectedIndex(0));
        clickSets.onChoice(chosen -> offerPicker());
        form.wide(lead).wide(event.view()).submit(desk.primary("Simulate", this::simulate));
        form.wide(results.wide(desk.staleness(() -> run.map(Run::settings)))
                .wide(summary)
                .row(charted)
                .row(clickSets));
        results.buttons(desk.button("Save event report…", () -> desk.saveReport(TITLE)));
        charted.addActionListener(typed -> desk.jobs().guarded(this::chart).run());
        form.addHierarchyListener(change -> offerPicker());
        session.subject.watch(this::reset);
        session.clock.onSet(seconds -> needle.ifPresent(marker -> marker.setValue(seconds / Si.HOUR)));
        reset();
    }

    Page page() {
        return new Page(TITLE, Glyph.EVENT, form);
    }

    @Override
    public Outlines places() {
        return desk.map().scenery().of(Landmark.NODE).shapes();
    }

    @Override
    public String describe(int place) {
        return "Node " + idOf(place)
                + run.map(last -> ": peak "
                                + DisplayUnit.NTU.text(
                                        last.map().simulation().atNode(place).peak()))
                        .orElse("");
    }

    @Override
    public void pick(int place) {
        if (isCharting()) {
            charted.setText(idOf(place));
            chart();
        } else {
            event.node.setText(idOf(place));
        }
        desk.map().repaint();
    }

    @Override
    public Map<Integer, String> marked() {
        Map<Integer, String> marked = new HashMap<>();
        study.map(EventPage::network).ifPresent(network -> {
            network.findNode(charted.getText().strip()).ifPresent(place -> marked.put(place, "Charted"));
            network.findNode(event.isClosure() ? "" : event.node.getText().strip())
                    .ifPresent(place -> marked.put(place, event.kind()));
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
                study.isPresent()
                        ? "Choose what happens. Then click a node, or the main to shut, and press Enter."
                        : NEEDS_MODEL);
        run = Optional.empty();
        results.setVisible(false);
        charted.setText("");
        desk.dock().remove(TITLE);
        offerPicker();
    }

    /** A main to shut is picked as any main is, so the map keeps its clicks for that. */
    private void offerPicker() {
        boolean inUse = form.isShowing() && study.isPresent();
        desk.map().offer(this, inUse && (!event.isClosure() || isCharting()));
        desk.map().onEnter(Optional.of(desk.jobs().guarded(this::simulate)).filter(action -> inUse));
        if (inUse) {
            desk.map().scenery().placeNodes();
        }
    }

    private boolean isCharting() {
        return run.isPresent() && clickSets.getSelectedIndex() == 1;
    }

    private void simulate() {
        Assessed now = session.requireAssessed();
        if (study.isEmpty()) {
            throw new InputException(NEEDS_MODEL);
        }
        Scenario scenario = event.read(now.study());
        String words = event.describe(scenario);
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
                                    words,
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
        Intervention first = simulation.scenario().interventions().get(0);
        Optional<Integer> worst = simulation.worstSupplied();

        boolean visible = done.sheets().get(0).sheet().size() > 0;
        desk.publish(
                new Product(
                        TITLE,
                        Optional.of(done.map().output()),
                        done.map().problems(),
                        () -> session.reports().event().html(done.map(), List.of())),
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
                                .orElse(first.start()));
        charted.setText(idOf(worst.orElse(0)));
        desk.dock().present(TITLE, () -> sumUp(done.map(), done.words(), visible));
        results.setVisible(true);
        desk.dock().show(TITLE, Controls.abreast(chartPlace, arrivals(simulation)));
        chart();
        desk.jobs().news.set("Simulated a " + desk.units().reword(done.words()) + ".");
    }

    private void sumUp(EventMap map, String words, boolean visible) {
        Simulation simulation = map.simulation();
        Optional<Integer> worst = simulation.worstSupplied();
        String limit = Words.of(simulation.options().limit(), "NTU");
        summary.clear()
                .heading("Outcome")
                .note("A " + desk.units().reword(words)
                        + (visible
                                ? ". Press ▷ above the map to play it."
                                : ". It leaves no plume to play, so the map shows the peak in each main."))
                .figure("People supplied over " + limit, Findings.people(map.peopleAbove()))
                .figure("Nodes supplied over " + limit, Words.of((double)
                        simulation.affected().size()))
                .figure("Water supplied over " + limit, desk.units().volume().text(simulation.volumeAbove()))
                .figure(
                        "Highest at a tap",
                        worst.map(place -> DisplayUnit.NTU.text(
                                                simulation.atNode(place).peak()) + " at " + idOf(place))
                                .orElse("–"));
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
