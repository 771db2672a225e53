package org.clearmain.report.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.clearmain.asset.Pipe;
import org.clearmain.gis.Field;
import org.clearmain.gis.Layer;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Study;
import org.clearmain.gis.stretch.MainNames;
import org.clearmain.impact.PipeMaterial;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Puntal;

/** A styled layer on a report's map: the ways to colour it, and what a click on a feature tells. It serves one map. */
public final class Overlay {
    private final Layer layer;
    private final List<Colouring> colourings = new ArrayList<>();
    private final List<Detail<?>> details = new ArrayList<>();
    private final List<@Nullable Geometry> shapes = new ArrayList<>();
    private final Packed dashed = new Packed();
    private boolean hasDashes;

    /** In its own style, unless it is given others. With no details it is a background, which a click passes through. */
    public Overlay(Layer layer) {
        this.layer = layer;
    }

    /** For a layer that starts with the inventory's mains, in order. A click tells which main it is. */
    public static Overlay ofMains(Layer layer, Study study, DisplayUnits units) {
        List<Pipe> pipes = study.inventory().pipes();
        MainNames names = new MainNames(study);
        Function<Feature, Optional<Integer>> main =
                feature -> Optional.of(feature.index()).filter(index -> index < pipes.size());
        return new Overlay(layer)
                .text(
                        "Main",
                        main.andThen(at -> at.map(pipes::get).map(Pipe::id).orElse("In the model only")))
                .text("Street", main.andThen(at -> at.map(names::street).orElse("")))
                .figure(
                        "Size",
                        units.bore(),
                        feature -> main.apply(feature)
                                .map(index -> pipes.get(index).diameter().orElse(Double.NaN))
                                .orElse(Double.NaN))
                .text(
                        "Material",
                        main.andThen(at -> at.map(names::material)
                                .filter(material -> material != PipeMaterial.OTHER)
                                .map(PipeMaterial::label)
                                .orElse("")));
    }

    /** Adds a colouring, by the style's own field. The reader can switch among several. */
    public Overlay coloured(LayerStyle style) {
        return coloured(style, feature -> feature.attributes().getAttribute(style.field()));
    }

    /** Adds a colouring by any value. */
    public Overlay coloured(LayerStyle style, Field.Getter<Feature, ?> value) {
        colourings.add(new Colouring(style, value));
        return this;
    }

    /** Adds a line to what a click tells, except where it is empty. */
    public Overlay text(String label, Function<Feature, String> value) {
        return detail(label, value, text -> text);
    }

    /** Adds a figure from its SI value, except where that is NaN. */
    public Overlay figure(String label, DisplayUnit unit, ToDoubleFunction<Feature> si) {
        return detail(
                label,
                feature -> unit.rounded(si.applyAsDouble(feature)),
                shown -> shown.isNaN() ? "" : unit.text(shown * unit.size()));
    }

    /** Adds a line from a value that many features share, so that each is worded only once. */
    public <V> Overlay detail(String label, Function<Feature, V> value, Function<V, String> wording) {
        details.add(new Detail<>(label, value, wording));
        return this;
    }

    /** Goes through the features, which must be done once before what follows is asked. */
    void read() {
        if (colourings.isEmpty()) {
            coloured(layer.style().orElseThrow());
        }
        LayerStyle.Dashes dashes = layer.style().flatMap(LayerStyle::dashes).orElse(null);
        try (SimpleFeatureIterator features = layer.features().features()) {
            while (features.hasNext()) {
                SimpleFeature next = features.next();
                Feature feature = new Feature(shapes.size(), next);
                shapes.add((Geometry) next.getDefaultGeometry());
                colourings.forEach(colouring -> colouring.read(feature));
                details.forEach(detail -> detail.read(feature));
                boolean isDashed = dashes != null && dashes.value().equals(next.getAttribute(dashes.field()));
                hasDashes |= isDashed;
                dashed.add(isDashed ? 1 : 0);
            }
        }
    }

    Layer layer() {
        return layer;
    }

    List<@Nullable Geometry> shapes() {
        return shapes;
    }

    List<Colouring> colourings() {
        return colourings;
    }

    boolean hasPoints() {
        return shapes.stream().anyMatch(Puntal.class::isInstance);
    }

    /** What the legend calls the dashed lines, if there are any. */
    Optional<String> dashLabel() {
        return layer.style()
                .flatMap(LayerStyle::dashes)
                .filter(where -> hasDashes)
                .map(LayerStyle.Dashes::label);
    }

    Map<String, Object> data(int packedShapes) {
        return Map.of(
                "shapes",
                packedShapes,
                "dashed",
                hasDashes ? dashed.toString() : "",
                "colourings",
                colourings.stream().map(Colouring::data).toList(),
                "details",
                details.stream().map(Detail::data).toList());
    }
}
