package org.clearmain.gis.learning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.clearmain.asset.MaterialClass;
import org.clearmain.gis.Field;
import org.clearmain.gis.Layer;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Study;
import org.clearmain.gis.Symbol;
import org.clearmain.learning.Learning;
import org.clearmain.learning.Suggestions;
import org.clearmain.planning.Work;
import org.clearmain.transport.Scenario;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** Tests at hydrants on the map: those that were done, and those that are suggested. */
public final class TestLayers {
    private static final LayerStyle SUGGESTED = LayerStyle.categories(
                    "Suggested tests, by the mains that they tell of",
                    "mat_class",
                    Arrays.stream(MaterialClass.values())
                            .map(MaterialClass::code)
                            .toList(),
                    Arrays.stream(MaterialClass.values())
                            .map(material -> new Symbol(material.label(), colour(material), 1))
                            .toList())
            .withOther("Other");

    private static final LayerStyle DONE = LayerStyle.ranges(
            "Reading, over what was predicted before",
            "ratio",
            "times",
            List.of(0.25, 0.5, 2.0, 4.0),
            LayerStyle.HAZARD);

    private TestLayers() {}

    public static Layer suggested(Study study, Suggestions suggestions) {
        List<Field<Suggestions.Test>> fields = List.of(
                Field.whole("rank", test -> suggestions.tests().indexOf(test) + 1),
                Field.text("hydrant_id", test -> test.hydrant().id()),
                Field.text("node_id", test -> test.work().id()),
                Field.date("date", test -> test.work().date()),
                Field.text("start", test -> Figures.clock(test.work().start().orElseThrow())),
                Field.number("flow", test -> test.step().flow() / Si.LITRE),
                Field.number("hold_min", test -> test.step().hold() / Si.MINUTE),
                Field.number("expect_ntu", test -> test.step().peak()),
                Field.number("ntu_high", Suggestions.Test::high),
                Field.text("mat_class", test -> test.material().code()),
                Field.number("spread", Suggestions.Test::doubt));
        return study.inventory()
                .layer(
                        "suggested_tests",
                        suggestions.tests(),
                        Point.class,
                        test -> study.position(test.hydrant().node()).orElse(null),
                        fields)
                .withStyle(SUGGESTED);
    }

    /** The highest reading of each test at a junction. */
    public static Layer done(Study study, Learning learning) {
        Map<Work, Learning.Check> highest = new LinkedHashMap<>();
        learning.checks().stream()
                .filter(check -> check.work().place() == Work.Place.NODE)
                .forEach(check -> highest.merge(
                        check.work(),
                        check,
                        BinaryOperator.maxBy(Comparator.comparingDouble(
                                each -> each.reading().ntu()))));
        Scenario network = Scenario.on(study.pairing().hydraulics().network());
        List<Field<Learning.Check>> fields = List.of(Field.number(
                "ratio",
                check -> (check.reading().ntu() + Learning.Check.FLOOR) / (check.before() + Learning.Check.FLOOR)));
        return study.inventory()
                .layer(
                        "tests",
                        highest.values(),
                        Point.class,
                        check -> study.position(network.node(check.work().id())).orElse(null),
                        fields)
                .withStyle(DONE);
    }

    /** The model's links in grey, to stand behind the tests. */
    public static Layer network(Study study) {
        List<Integer> links = IntStream.range(
                        0, study.pairing().hydraulics().network().links().size())
                .boxed()
                .toList();
        return study.inventory()
                .layer(
                        "network",
                        links,
                        LineString.class,
                        link -> study.path(link).orElse(null),
                        List.of(Field.text("kind", link -> "main")))
                .withStyle(LayerStyle.categories(
                        "Network",
                        "kind",
                        List.of("main"),
                        List.of(new Symbol("Mains", DONE.other().rgb(), 0.5))));
    }

    private static int colour(MaterialClass material) {
        return switch (material) {
            case UNLINED_IRON -> 0xe69f00;
            case LINED -> 0x009e73;
            case PLASTIC -> 0x0072b2;
            case UNKNOWN -> 0xcc79a7;
        };
    }
}
