package org.clearmain.gis.geopackage;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.clearmain.gis.Layer;
import org.clearmain.gis.store.Cells;
import org.clearmain.gis.store.LazyFeatures;
import org.clearmain.gis.store.ReferenceSystem;
import org.clearmain.gis.store.Schema;
import org.clearmain.gis.store.UniqueNames;
import org.clearmain.task.Monitor;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes one layer as a new table, with its entries in the standard's tables and its spatial index. */
final class TableWriter {
    /** The standard's types. Any other that a source declares is replaced by the one for its values. */
    private static final Pattern STANDARD_TYPE = Pattern.compile(
            "BOOLEAN|TINYINT|SMALLINT|MEDIUMINT|INT|INTEGER|FLOAT|DOUBLE|REAL|DATE|DATETIME|(TEXT|BLOB)(\\(\\d+\\))?");

    private static final Map<Class<?>, String> TYPES = Map.of(
            Boolean.class, "BOOLEAN",
            Short.class, "SMALLINT",
            Integer.class, "MEDIUMINT",
            Long.class, "INTEGER",
            Float.class, "REAL",
            Double.class, "REAL",
            BigDecimal.class, "REAL",
            java.sql.Date.class, "DATE",
            java.sql.Timestamp.class, "DATETIME",
            byte[].class, "BLOB");

    private static final int ROWS_PER_REPORT = 2000;

    private final Sqlite sqlite;
    private final Container container;
    private final Layer layer;
    private final SimpleFeatureType schema;
    private final List<AttributeDescriptor> attributes;
    private final int keyIndex;
    private final String key;
    private final String geometry;
    private final Envelope bounds = new Envelope();
    private final PackedRTree boxes = new PackedRTree();
    private long written;

    TableWriter(Sqlite sqlite, Container container, Layer layer) {
        this.sqlite = sqlite;
        this.container = container;
        this.layer = layer;
        schema = layer.features().getSchema();
        attributes = new ArrayList<>(Schema.attributesOf(schema));
        // A source's own fid stays the key, so that each result has the number of its main.
        Optional<AttributeDescriptor> fid = attributes.stream()
                .filter(attribute -> attribute.getLocalName().equals("fid"))
                .filter(attribute ->
                        Schema.PRIMARY_KEY.equals(attribute.getUserData().get(Schema.DECLARED_TYPE)))
                .findFirst();
        fid.ifPresent(attributes::remove);
        keyIndex = fid.isPresent() ? schema.indexOf("fid") : -1;
        UniqueNames names = new UniqueNames();
        attributes.forEach(attribute -> names.take(attribute.getLocalName()));
        key = names.take("fid");
        geometry = schema.getGeometryDescriptor() == null ? "" : names.take("geom");
    }

    /** Empty for a table with no geometry. */
    String geometryColumn() {
        return geometry;
    }

    void write(Monitor monitor) throws SQLException {
        boolean spatial = !geometry.isEmpty();
        StringJoiner columns =
                new StringJoiner(", ").add(Sqlite.quoted(key) + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL");
        attributes.forEach(attribute -> columns.add(Sqlite.quoted(attribute.getLocalName()) + " " + typeOf(attribute)));
        sqlite.execute("CREATE TABLE " + Sqlite.quoted(layer.name()) + " (" + columns
                + (spatial ? ", " + Sqlite.quoted(geometry) + " " + shape() : "") + ")");
        int srsId = spatial ? container.idOf(ReferenceSystem.of(schema)) : 0;
        GeometryEncoder encoder = new GeometryEncoder(srsId);
        writeRows(encoder, monitor);
        sqlite.execute(
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, srs_id)"
                        + " VALUES (?1, ?2, nullif(?1, (SELECT identifier FROM gpkg_contents WHERE identifier = ?1)), ?3, ?4)",
                layer.name(),
                spatial ? "features" : "attributes",
                GeoPackages.OURS
                        + layer.style().map(style -> ": " + style.title()).orElse(""),
                spatial ? srsId : null);
        if (!bounds.isNull()) {
            sqlite.execute(
                    "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
                    bounds.getMinX(),
                    bounds.getMinY(),
                    bounds.getMaxX(),
                    bounds.getMaxY(),
                    layer.name());
        }
        if (spatial) {
            container.createGeometryColumnsTable();
            sqlite.execute(
                    "INSERT INTO gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id, z, m) VALUES (?, ?, ?, ?, ?, ?)",
                    layer.name(),
                    geometry,
                    shape(),
                    srsId,
                    encoder.zFlag(),
                    encoder.mFlag());
            container.index(layer.name(), geometry, key, boxes);
        }
    }

    private void writeRows(GeometryEncoder encoder, Monitor monitor) throws SQLException {
        int[] indices = attributes.stream()
                .mapToInt(attribute -> schema.indexOf(attribute.getLocalName()))
                .toArray();
        @Nullable Object[] row = new Object[1 + indices.length + (geometry.isEmpty() ? 0 : 1)];
        double total = layer.features().size();
        try (Inserts rows = new Inserts(sqlite, layer.name(), row.length)) {
            LazyFeatures.forEach(layer.features(), feature -> {
                if (written++ % ROWS_PER_REPORT == 0) {
                    monitor.checkpoint("Writing " + layer.name(), written / total);
                }
                long id = keyIndex >= 0 && feature.getAttribute(keyIndex) instanceof Long own ? own : written;
                row[0] = id;
                for (int i = 0; i < indices.length; i++) {
                    row[i + 1] = stored(feature.getAttribute(indices[i]));
                }
                if (!geometry.isEmpty()) {
                    row[row.length - 1] =
                            feature.getDefaultGeometry() instanceof Geometry shape ? encoded(id, shape, encoder) : null;
                }
                rows.add(row);
            });
            rows.flush();
        }
    }

    /** An empty geometry is written as none, since GDAL's validator cannot pass one. */
    private byte @Nullable [] encoded(long id, Geometry shape, GeometryEncoder encoder) {
        if (shape.isEmpty()) {
            return null;
        }
        bounds.expandToInclude(shape.getEnvelopeInternal());
        boxes.add(id, shape.getEnvelopeInternal());
        return encoder.encode(shape);
    }

    private String shape() {
        Class<?> binding = schema.getGeometryDescriptor().getType().getBinding();
        return List.of(Point.class, MultiPoint.class, LineString.class, MultiLineString.class, Polygon.class)
                        .contains(binding)
                ? binding.getSimpleName().toUpperCase(Locale.ROOT)
                : "GEOMETRY";
    }

    private static String typeOf(AttributeDescriptor attribute) {
        return attribute.getUserData().get(Schema.DECLARED_TYPE) instanceof String declared
                        && STANDARD_TYPE.matcher(declared).matches()
                ? declared
                : TYPES.getOrDefault(attribute.getType().getBinding(), "TEXT");
    }

    private static @Nullable Object stored(@Nullable Object value) {
        if (value instanceof BigDecimal decimal) {
            return decimal.doubleValue();
        }
        boolean isNative = value instanceof String
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof byte[];
        return value == null || isNative ? value : Cells.written(value);
    }
}
