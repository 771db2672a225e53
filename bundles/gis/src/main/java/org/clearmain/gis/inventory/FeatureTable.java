package org.clearmain.gis.inventory;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clearmain.gis.store.LazyFeatures;
import org.clearmain.gis.store.Limits;
import org.clearmain.gis.store.Schema;
import org.clearmain.gis.store.Shapes;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;

/** The user's features, read once and held by column. */
public final class FeatureTable {
    /** A column with more values than this is not a list of codes, so there is nothing to gain by sharing them. */
    private static final int SHARED_VALUES = 2000;

    private static final int ROWS_PER_REPORT = 5000;

    private final String origin;
    private final boolean spatial;
    private final List<Attribute> attributes;
    private final List<@Nullable Geometry> geometries;
    private final long[] numbers;

    private FeatureTable(
            String origin,
            boolean spatial,
            List<Attribute> attributes,
            List<@Nullable Geometry> geometries,
            long[] numbers) {
        this.origin = origin;
        this.spatial = spatial;
        this.attributes = attributes;
        this.geometries = geometries;
        this.numbers = numbers;
    }

    /** Reads features that go by a name in messages. */
    public static FeatureTable read(SimpleFeatureCollection features, String origin, Monitor monitor) {
        SimpleFeatureType type = features.getSchema();
        List<Attribute> attributes = Schema.attributesOf(type).stream()
                .map(descriptor -> new Attribute(descriptor, new ArrayList<>()))
                .toList();
        int[] indices = attributes.stream()
                .mapToInt(attribute -> type.indexOf(attribute.name()))
                .toArray();
        List<Map<Object, Object>> seen = attributes.stream()
                .<Map<Object, Object>>map(attribute -> new HashMap<>())
                .toList();
        List<@Nullable Geometry> geometries = new ArrayList<>();
        LongStream.Builder numbers = LongStream.builder();
        LazyFeatures.forEach(features, feature -> {
            if (geometries.size() % ROWS_PER_REPORT == 0) {
                // The count is not known beforehand, so progress only approaches the end.
                monitor.checkpoint("Reading features", geometries.size() / (geometries.size() + 1e5));
                Limits.checkFeatures(geometries.size() + 1L, origin);
            }
            for (int i = 0; i < indices.length; i++) {
                attributes.get(i).values().add(shared(feature.getAttribute(indices[i]), seen.get(i)));
            }
            long number = numberOf(feature.getID(), geometries.size() + 1);
            Object shape = type.getGeometryDescriptor() == null ? null : feature.getDefaultGeometry();
            if (shape instanceof Polygonal) {
                monitor.report(Shapes.UNSOUND.at(origin + ", feature " + number));
            }
            geometries.add(shape instanceof Geometry sound && !(shape instanceof Polygonal) ? sound : null);
            numbers.add(number);
        });
        return new FeatureTable(
                origin,
                type.getGeometryDescriptor() != null,
                attributes,
                geometries,
                numbers.build().toArray());
    }

    public String origin() {
        return origin;
    }

    public int size() {
        return numbers.length;
    }

    /** Whether the source has a geometry column. */
    public boolean isSpatial() {
        return spatial;
    }

    public List<Attribute> attributes() {
        return attributes;
    }

    /** The column of this name, in any letter case. */
    public Optional<Attribute> find(String name) {
        return Stream.concat(
                        attributes.stream().filter(attribute -> attribute.name().equals(name)),
                        attributes.stream().filter(attribute -> attribute.name().equalsIgnoreCase(name.strip())))
                .findFirst();
    }

    public Attribute require(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(origin + " has no column called '" + name + "'. Its columns are: "
                        + attributes.stream().map(Attribute::name).collect(Collectors.joining(", ")) + "."));
    }

    public @Nullable Geometry geometry(int row) {
        return geometries.get(row);
    }

    /** As a GIS would show it. */
    public long number(int row) {
        return numbers[row];
    }

    public String place(int row) {
        return origin + ", feature " + numbers[row];
    }

    /** These rows alone. */
    FeatureTable rows(int[] rows) {
        if (rows.length == size()) {
            return this;
        }
        return new FeatureTable(
                origin,
                spatial,
                attributes.stream()
                        .map(all -> new Attribute(all.descriptor(), pick(all.values(), rows)))
                        .toList(),
                pick(geometries, rows),
                Arrays.stream(rows).mapToLong(this::number).toArray());
    }

    /** The same attributes with other shapes, one for each row. */
    FeatureTable withGeometries(List<@Nullable Geometry> shapes) {
        return new FeatureTable(origin, true, attributes, shapes, numbers);
    }

    private static <T extends @Nullable Object> List<T> pick(List<T> all, int[] rows) {
        return Arrays.stream(rows).mapToObj(all::get).toList();
    }

    private static @Nullable Object shared(@Nullable Object value, Map<Object, Object> seen) {
        if (value == null || seen.size() > SHARED_VALUES) {
            return value;
        }
        return requireNonNullElse(seen.putIfAbsent(value, value), value);
    }

    private static long numberOf(String featureId, long position) {
        try {
            return Long.parseLong(featureId.substring(featureId.lastIndexOf('.') + 1));
        } catch (NumberFormatException hostsOwnId) {
            return position;
        }
    }
}
