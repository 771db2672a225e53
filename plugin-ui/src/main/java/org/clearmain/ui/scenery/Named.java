package org.clearmain.ui.scenery;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clearmain.asset.Valve;
import org.clearmain.gis.Layer;
import org.clearmain.gis.Study;
import org.clearmain.gis.reference.Reprojection;
import org.clearmain.hydraulics.Node;
import org.clearmain.report.draw.Outlines;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;

/** Shapes in the mains' reference system, with a name for each, which may be empty. */
public record Named(List<String> names, Outlines shapes) {
    public static final Named NONE = new Named(List.of(), new Outlines(List.of(), null));

    /** Columns that would name a street or a place, the likeliest first. */
    public static final List<String> NAME_COLUMNS =
            List.of("(full|st|street|road)?_?name?_?1?", "(on_?)?(street|road).*", "label", ".*name");

    /** Columns that would name a fitting. */
    static final List<String> ID_COLUMNS =
            List.of("(hyd|valve|asset|facility).*(id|no|number|ref)", "id|ref|name|label", ".*id");

    /** Every node, in the network's order. */
    public static Named nodesOf(Study study) {
        List<Node> nodes = study.pairing().hydraulics().network().nodes();
        List<@Nullable Geometry> points = new ArrayList<>();
        IntStream.range(0, nodes.size())
                .forEach(node -> points.add(study.position(node).orElse(null)));
        return new Named(nodes.stream().map(Node::id).toList(), new Outlines(points, null));
    }

    static Named valvesOf(Study study) {
        List<@Nullable Geometry> points = new ArrayList<>();
        study.valves().forEach(valve -> points.add(valve.position()));
        return new Named(study.valves().stream().map(Valve::id).toList(), new Outlines(points, null));
    }

    /** Any layer, laid over the mains. An area becomes its outline. */
    static Named of(Layer layer, List<String> columns, Layer mains) {
        Optional<String> column = column(
                layer.features().getSchema().getAttributeDescriptors().stream()
                        .filter(attribute -> !(attribute instanceof GeometryDescriptor))
                        .map(AttributeDescriptor::getLocalName)
                        .toList(),
                columns);
        Reprojection placed = new Reprojection(layer, mains);
        List<String> names = new ArrayList<>();
        List<@Nullable Geometry> shapes = new ArrayList<>();
        try (SimpleFeatureIterator each = layer.features().features()) {
            while (each.hasNext()) {
                SimpleFeature feature = each.next();
                names.add(column.map(feature::getAttribute)
                        .map(Objects::toString)
                        .orElse("")
                        .strip());
                shapes.add(placed.of((Geometry) feature.getDefaultGeometry())
                        .map(shape -> shape instanceof Polygonal ? shape.getBoundary() : shape)
                        .orElse(null));
            }
        }
        return new Named(names, new Outlines(shapes, null));
    }

    /** The column that fits the earliest of some patterns. */
    public static Optional<String> column(List<String> columns, List<String> patterns) {
        return patterns.stream()
                .flatMap(pattern -> columns.stream()
                        .filter(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE)
                                .asMatchPredicate()))
                .findFirst();
    }

    public IntStream all() {
        return IntStream.range(0, names.size());
    }
}
