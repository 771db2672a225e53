package org.clearmain.gis.impact.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.asset.Pipe;
import org.clearmain.gis.Basis;
import org.clearmain.gis.Field;
import org.clearmain.gis.Layer;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Study;
import org.clearmain.gis.impact.Replay;
import org.clearmain.gis.impact.Source;
import org.clearmain.gis.internal.BasisField;
import org.clearmain.gis.inventory.Mains;
import org.clearmain.gis.store.Shapes;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Network;
import org.clearmain.impact.Impact;
import org.clearmain.impact.Incident;
import org.clearmain.impact.MainImpact;
import org.clearmain.impact.PeopleRanges;
import org.clearmain.impact.Population;
import org.clearmain.risk.Status;
import org.clearmain.task.Monitor;
import org.clearmain.units.Figures;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** The three layers of an assessment of impact: mains, nodes and incidents. */
final class ImpactLayers {
    /** The status of a pipe of the model that no main runs along. */
    private static final String MODEL_ONLY = "model_only";

    private static final List<Field<MainImpact>> FIGURES = List.of(
            Field.number("length_m", MainImpact::length),
            Field.number("people_yr", MainImpact::peoplePerYear),
            Field.number("people_km", MainImpact::peoplePerKilometre),
            Field.number("burst_yr", MainImpact::burstsPerYear),
            Field.number("if_burst", main -> main.ifBurst().orElse(Double.NaN)),
            Field.number("if_shut", main -> main.ifShut().orElse(Double.NaN)),
            Field.number("cut_off", main -> main.cutOff().orElse(Double.NaN)));

    private static final LayerStyle MAINS_STYLE = LayerStyle.ranges(
            "People affected a year, for each km of wall",
            "people_km",
            "a year per km",
            List.of(1.0, 10.0, 100.0, 1000.0),
            LayerStyle.HAZARD);

    private static final LayerStyle NODES_STYLE = LayerStyle.ranges(
            "Times affected a year", "times_yr", "times a year", List.of(0.01, 0.1, 0.5, 2.0), LayerStyle.HAZARD);

    private static final LayerStyle INCIDENTS_STYLE = LayerStyle.ranges(
                    "People affected by an incident",
                    "people",
                    "people",
                    List.of(1.0, 10.0, 100.0, 1000.0),
                    LayerStyle.HAZARD)
            .withOther("Would not solve");

    /** For layers that show only what is harmed or harms. */
    private static final List<Integer> WARM = LayerStyle.HAZARD.subList(2, LayerStyle.HAZARD.size());

    private final Study study;
    private final Impact impact;
    private final Network network;

    ImpactLayers(Study study, Impact impact) {
        this.study = study;
        this.impact = impact;
        network = study.pairing().hydraulics().network();
    }

    /** Takes every source, and then those with figures in order of rank. */
    Layer mains(
            List<Source> sources,
            List<Source> ranked,
            Function<Source, Optional<PeopleRanges.Range>> ranges,
            Monitor monitor) {
        Map<Source, Integer> ranks = new HashMap<>();
        ranked.forEach(source -> ranks.put(source, ranks.size() + 1));
        List<Field<Source>> fields = new ArrayList<>();
        fields.add(Field.text("link_id", source -> linkId(source.links().stream())));
        fields.add(Field.text("status", this::status));
        FIGURES.forEach(field -> fields.add(field.within(Source::figures)));
        fields.add(Field.number("people_lo", PeopleRanges.Range::low).within(ranges));
        fields.add(Field.number("people_hi", PeopleRanges.Range::high).within(ranges));
        fields.add(Field.whole("rank", ranks::get));
        fields.add(Field.text(
                BasisField.NAME,
                source -> source.main().stream()
                        .mapToObj(study::basis)
                        .flatMap(Optional::stream)
                        .map(Basis::code)
                        .findFirst()
                        .orElse(null)));
        return ((Mains) study.inventory())
                .layer("impact", sources, source -> source.geometry(study), fields, monitor)
                .withStyle(BasisField.dashing(MAINS_STYLE, study));
    }

    /** The nodes that have people. */
    Layer nodes() {
        Population people = impact.population();
        List<Integer> rows = IntStream.range(0, network.nodes().size())
                .filter(node -> people.at(node) > 0 || people.isSensitive(node))
                .boxed()
                .toList();
        List<Field<Integer>> fields = List.of(
                Field.text("node_id", node -> network.nodes().get(node).id()),
                Field.number("people", node -> people.at(node)),
                Field.number("times_yr", impact::timesPerYear),
                Field.whole("sensitive", node -> people.isSensitive(node) ? 1 : 0));
        return study.inventory()
                .layer(
                        "impact_nodes",
                        rows,
                        Point.class,
                        node -> study.position(node).orElse(null),
                        fields)
                .withStyle(NODES_STYLE);
    }

    Layer incidents() {
        Map<Double, String> clocks = impact.starts().stream()
                .collect(Collectors.toMap(Impact.Start::time, start -> Figures.clock(start.timeOfDay())));
        List<Field<Impact.Tried>> fields = List.of(
                Field.text("kind", tried -> tried.incident().kind().code()),
                Field.text("start", tried -> clocks.get(tried.incident().start())),
                Field.text(
                        "node_id",
                        tried -> nodeOf(tried.incident())
                                .map(node -> network.nodes().get(node).id())
                                .orElse(null)),
                Field.text(
                        "link_id",
                        tried -> linkId(tried.incident().causes().stream().map(Incident.Cause::link))),
                Field.text(
                        "hydrant_id",
                        tried ->
                                tried.incident().hydrants().stream().findFirst().orElse(null)),
                Field.text("status", tried -> tried.outcome().failure().isPresent() ? "unsolved" : Status.OK.code()),
                Field.number("rate_yr", tried -> tried.incident().perYear()),
                ifSolved("people", Impact.Tried::people),
                ifSolved("peak_ntu", tried -> tried.outcome().peak()),
                ifSolved("cut_off", tried -> tried.outcome().cutOff()),
                Field.text("replay", tried -> Replay.of(tried.incident(), network)),
                Field.text("reason", tried -> tried.outcome().failure().orElse(null)));
        return study.inventory()
                .layer(
                        "incidents",
                        impact.incidents(),
                        Point.class,
                        tried -> placeOf(tried.incident()).orElse(null),
                        fields)
                .withStyle(INCIDENTS_STYLE);
    }

    /** Takes the chance at each node. */
    Layer reach(SortedMap<Integer, Double> chances) {
        List<Field<Map.Entry<Integer, Double>>> fields = List.of(
                Field.text("node_id", at -> network.nodes().get(at.getKey()).id()),
                Field.number("people", at -> impact.population().at(at.getKey())),
                Field.number("chance_pct", at -> 100 * at.getValue()));
        return study.inventory()
                .layer(
                        "impact_reach",
                        chances.entrySet(),
                        Point.class,
                        at -> study.position(at.getKey()).orElse(null),
                        fields)
                .withStyle(LayerStyle.ranges(
                        "Chance that the burst reaches them", "chance_pct", "%", List.of(25.0, 50.0, 75.0), WARM));
    }

    /** Takes each source's times a year. */
    Layer threats(Map<Source, Double> threats) {
        List<Field<Map.Entry<Source, Double>>> fields = List.of(
                Field.text("main_id", threat -> threat.getKey().id(study)),
                Field.number("times_yr", Map.Entry::getValue));
        return study.inventory()
                .layer(
                        "impact_threats",
                        threats.entrySet(),
                        Geometry.class,
                        threat -> threat.getKey().geometry(study).orElse(null),
                        fields)
                .withStyle(LayerStyle.ranges(
                        "Times a year that its failure reaches the node",
                        "times_yr",
                        "",
                        List.of(0.001, 0.01, 0.1),
                        WARM));
    }

    private static Field<Impact.Tried> ifSolved(String name, ToDoubleFunction<Impact.Tried> figure) {
        return Field.number(name, tried -> tried.outcome().failure().isEmpty() ? figure.applyAsDouble(tried) : null);
    }

    private String status(Source source) {
        if (source.main().isEmpty()) {
            return MODEL_ONLY;
        }
        Pipe pipe = study.inventory().pipes().get(source.main().getAsInt());
        return (source.figures().isPresent() ? Status.OK : Status.ofUnjoined(pipe)).code();
    }

    private @Nullable String linkId(Stream<Integer> links) {
        return links.findFirst().map(link -> network.links().get(link).id()).orElse(null);
    }

    private static Optional<Integer> nodeOf(Incident incident) {
        Intervention event = incident.interventions().get(0);
        if (event instanceof Intervention.Burst burst) {
            return Optional.of(burst.node());
        }
        return event instanceof Intervention.Draw draw ? Optional.of(draw.node()) : Optional.empty();
    }

    /** A closure stands halfway along the first pipe that it isolates. */
    private Optional<Point> placeOf(Incident incident) {
        return nodeOf(incident)
                .map(study::position)
                .orElseGet(() -> study.path(incident.causes().get(0).link())
                        .map(line -> Shapes.FACTORY.createPoint(
                                new CoordinateXY(new LengthIndexedLine(line).extractPoint(line.getLength() / 2)))));
    }
}
