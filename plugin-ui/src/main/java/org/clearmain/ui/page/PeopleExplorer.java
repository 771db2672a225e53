package org.clearmain.ui.page;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import javax.swing.JComponent;
import org.clearmain.gis.Layer;
import org.clearmain.gis.impact.Findings;
import org.clearmain.gis.impact.ImpactMap;
import org.clearmain.gis.impact.ImpactStretch;
import org.clearmain.gis.impact.Source;
import org.clearmain.impact.Impact;
import org.clearmain.report.draw.Outlines;
import org.clearmain.ui.look.Choice;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.map.Picker;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Session;
import org.clearmain.units.Figures;
import org.clearmain.wording.Doubts;

/** Answers a click on a main with the people whom its burst would reach, and on a node with the mains that threaten it. */
final class PeopleExplorer implements Picker {
    private static final int LISTED = 5;

    private final Desk desk;
    private final Session session;
    private final Form form = new Form();
    private final Form answer = new Form();
    private final Choice<String> clickPicks =
            Choice.ofTexts("A click shows", "", "Whom a main reaches", "What threatens a node");
    private Optional<ImpactMap> explored = Optional.empty();
    private Outlines nodes = new Outlines(List.of(), null);
    private Map<Integer, String> marked = Map.of();

    PeopleExplorer(Desk desk) {
        this.desk = desk;
        session = desk.session();
        form.row(clickPicks.onChoice(chosen -> offerPicker())).wide(answer);
        form.addHierarchyListener(event -> offerPicker());
        session.pipe.watch(() -> explored.filter(map -> form.isShowing()).ifPresent(this::followSelection));
        clear();
    }

    JComponent view() {
        return form;
    }

    /** Takes every node of the map's study, in order. */
    void explore(ImpactMap map, Outlines placed) {
        explored = Optional.of(map);
        nodes = placed;
        marked = Map.of();
        answer.clear();
        form.setVisible(true);
    }

    void clear() {
        explored = Optional.empty();
        form.setVisible(false);
    }

    @Override
    public Outlines places() {
        return nodes;
    }

    @Override
    public String describe(int place) {
        Impact impact = explored.orElseThrow().impact();
        return nameOf(place) + ": " + Findings.people(impact.population().at(place)) + " people, affected "
                + Figures.significant(impact.timesPerYear(place), 2) + " times a year";
    }

    @Override
    public void pick(int place) {
        ImpactMap map = explored.orElseThrow();
        Map<Source, Double> threats = map.threatsTo(place);
        marked = Map.of(place, nameOf(place));
        answer.clear()
                .heading(nameOf(place))
                .figure("People", Findings.people(map.impact().population().at(place)))
                .figure(
                        "Times affected a year",
                        Figures.significant(map.impact().timesPerYear(place), 2))
                .note(
                        threats.isEmpty()
                                ? "No main's burst or repair affects anyone here."
                                : "The bursts and repairs of " + Figures.count(threats.size(), "main")
                                        + " reach it. These do most often, in times a year:");
        ToDoubleFunction<ImpactStretch> times = stretch -> stretch.sources().stream()
                .mapToDouble(source -> threats.getOrDefault(source, 0.0))
                .sum();
        map.stretches(List.copyOf(threats.keySet())).stream()
                .sorted(Comparator.comparingDouble(times).reversed())
                .limit(LISTED)
                .forEach(stretch -> answer.note(
                        Figures.significant(times.applyAsDouble(stretch), 2) + "  ·  " + stretch.name(desk.units())));
        show(map.threatLayer(threats));
    }

    @Override
    public Map<Integer, String> marked() {
        return marked;
    }

    private void followSelection(ImpactMap map) {
        answer.clear();
        if (session.pipe.get().isEmpty()) {
            session.layers.show(map.mains().name());
            return;
        }
        Source source = map.sources().get(session.requirePipe());
        SortedMap<Integer, Double> reach = map.reachOf(source);
        double people = map.impact().population().at(reach.keySet().stream().mapToInt(Integer::intValue));
        answer.heading("Main " + source.id(map.study()));
        source.figures()
                .ifPresentOrElse(
                        main -> answer.figure("Bursts a year", Figures.significant(main.burstsPerYear(), 2))
                                .figure("People affected if it bursts", people(main.ifBurst()))
                                .figure(
                                        "People whom that could reach",
                                        main.ifBurst().isPresent() ? Findings.people(people) : "–")
                                .figure("People affected if it is shut", people(main.ifShut()))
                                .figure("People cut off meanwhile", people(main.cutOff()))
                                .figure("People a year from its wall", Findings.people(main.peoplePerYear())),
                        () -> answer.note("It has no hydraulics, so no incident was tried on it."));
        map.rangeOf(source)
                .ifPresent(range -> answer.figure("Four times in five", Doubts.range(range.low(), range.high())));
        show(map.reachLayer(reach));
    }

    private static String people(OptionalDouble count) {
        return count.isPresent() ? Findings.people(count.getAsDouble()) : "–";
    }

    private String nameOf(int node) {
        return "Node "
                + explored.orElseThrow()
                        .study()
                        .pairing()
                        .hydraulics()
                        .network()
                        .nodes()
                        .get(node)
                        .id();
    }

    private void show(Layer layer) {
        session.layers.put(List.of(MapSheet.of(layer)));
        session.layers.show(layer.name());
    }

    private void offerPicker() {
        desk.map().offer(this, form.isShowing() && clickPicks.getSelectedIndex() == 1);
    }
}
