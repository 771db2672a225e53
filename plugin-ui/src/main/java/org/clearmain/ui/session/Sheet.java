package org.clearmain.ui.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.report.draw.MapLayer;
import org.clearmain.report.draw.Outlines;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A layer's features, read once and held by column, so that a city's can be sorted, searched and styled at once. */
public final class Sheet implements MapLayer.Values {
    public static final String PIPE_ID = "pipe_id";

    private final Map<String, Class<?>> types = new LinkedHashMap<>();

    /** NaN stands for null. */
    private final Map<String, double[]> numbers = new HashMap<>();

    private final Map<String, @Nullable Object[]> others = new HashMap<>();
    private final Outlines outlines;

    public Sheet(SimpleFeatureCollection features) {
        int size = features.size();
        List<AttributeDescriptor> attributes = features.getSchema().getAttributeDescriptors();
        List<Consumer<SimpleFeature>> copiers = new ArrayList<>();
        List<@Nullable Geometry> shapes = new ArrayList<>(size);
        for (int i = 0; i < attributes.size(); i++) {
            if (!(attributes.get(i) instanceof GeometryDescriptor)) {
                copiers.add(column(attributes.get(i), i, size, shapes::size));
            }
        }
        try (SimpleFeatureIterator each = features.features()) {
            while (each.hasNext()) {
                SimpleFeature feature = each.next();
                copiers.forEach(copier -> copier.accept(feature));
                shapes.add((Geometry) feature.getDefaultGeometry());
            }
        }
        outlines = new Outlines(shapes, features.getSchema().getCoordinateReferenceSystem());
    }

    public int size() {
        return outlines.size();
    }

    public Outlines outlines() {
        return outlines;
    }

    /** Null, in the sense of JTS, if no feature has a shape. */
    public Envelope bounds() {
        return outlines.bounds(rows());
    }

    /** In the layer's order. */
    public List<String> fields() {
        return List.copyOf(types.keySet());
    }

    public boolean has(String field) {
        return types.containsKey(field);
    }

    public boolean isNumeric(String field) {
        return numbers.containsKey(field);
    }

    public boolean isText(String field) {
        return types.get(field) == String.class;
    }

    /** Null too if there is no such field. A whole number is a Long, and any other a Double. */
    @Override
    public @Nullable Object get(int row, String field) {
        double[] column = numbers.get(field);
        if (column == null) {
            @Nullable Object[] values = others.get(field);
            return values == null ? null : values[row];
        }
        if (Double.isNaN(column[row])) {
            return null;
        }
        Class<?> type = types.get(field);
        if (type == Integer.class || type == Long.class || type == Short.class) {
            return (long) column[row];
        }
        return column[row];
    }

    /** Empty where there is no value. */
    public String text(int row, String field) {
        return Objects.toString(get(row, field), "");
    }

    /** The values that a numeric field has. */
    public DoubleStream numbers(String field) {
        return Stream.ofNullable(numbers.get(field))
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite);
    }

    public IntStream rows() {
        return IntStream.range(0, size());
    }

    private Consumer<SimpleFeature> column(AttributeDescriptor attribute, int index, int size, IntSupplier row) {
        Class<?> type = attribute.getType().getBinding();
        types.put(attribute.getLocalName(), type);
        if (Number.class.isAssignableFrom(type)) {
            double[] column = new double[size];
            numbers.put(attribute.getLocalName(), column);
            return feature -> column[row.getAsInt()] =
                    feature.getAttribute(index) instanceof Number number ? number.doubleValue() : Double.NaN;
        }
        @Nullable Object[] column = new Object[size];
        others.put(attribute.getLocalName(), column);
        return feature -> column[row.getAsInt()] = feature.getAttribute(index);
    }
}
