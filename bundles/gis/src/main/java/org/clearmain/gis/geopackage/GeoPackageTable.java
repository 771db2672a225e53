package org.clearmain.gis.geopackage;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.clearmain.gis.store.FileLayer;
import org.clearmain.gis.store.ReferenceSystem;
import org.clearmain.gis.store.Schema;
import org.clearmain.task.Monitor;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Puntal;

/** One table or view of a GeoPackage. SQLite lets any column hold any type, and such strays are kept as they are. */
record GeoPackageTable(
        Sqlite database,
        String name,
        boolean isOurs,
        @Nullable Spatial spatial,
        Monitor monitor) implements FileLayer {

    /** The geometry column. */
    record Spatial(String column, String type, int srsId) {}

    private record Declared(String name, String type) {
        Class<?> binding() {
            return switch (type.replaceFirst("\\s*\\(.*", "")) {
                case "BOOLEAN" -> Boolean.class;
                case "TINYINT", "SMALLINT", "MEDIUMINT" -> Integer.class;
                case "INT", "INTEGER", "BIGINT", Schema.PRIMARY_KEY -> Long.class;
                case "FLOAT", "DOUBLE", "REAL", "NUMERIC" -> Double.class;
                case "DATE" -> java.sql.Date.class;
                case "BLOB" -> byte[].class;
                default -> String.class;
            };
        }
    }

    @Override
    public Class<?> shape() {
        if (spatial == null) {
            return Void.class;
        }
        String type = spatial.type().toUpperCase(Locale.ROOT);
        if (type.contains("POLYGON") || type.contains("SURFACE")) {
            return Polygon.class;
        }
        return type.contains("POINT") ? Puntal.class : type.startsWith("GEOMETRY") ? Geometry.class : Lineal.class;
    }

    @Override
    public SimpleFeatureType schema() {
        try {
            Schema schema = new Schema(name);
            if (spatial != null) {
                schema.geometry(spatial.column(), Geometry.class, referenceSystem(spatial.srsId()));
            }
            columns()
                    .forEach(column -> schema.attribute(
                            column.name(), column.binding(), Map.of(Schema.DECLARED_TYPE, column.type())));
            return schema.build();
        } catch (SQLException e) {
            throw Sqlite.explained(database.file(), e);
        }
    }

    @Override
    public Rows rows() {
        try {
            List<Declared> columns = columns();
            List<String> names =
                    new ArrayList<>(columns.stream().map(Declared::name).toList());
            if (spatial != null) {
                names.add(0, spatial.column());
            }
            // Qualified, because SQLite takes a quoted name that it cannot find for a piece of text.
            String selected =
                    names.stream().map(column -> "t." + Sqlite.quoted(column)).collect(Collectors.joining(", "));
            return new Cursor("SELECT " + selected + " FROM " + Sqlite.quoted(name) + " t", columns);
        } catch (SQLException e) {
            throw Sqlite.explained(database.file(), e);
        }
    }

    private List<Declared> columns() throws SQLException {
        return database.query(
                "SELECT name, CASE WHEN upper(type) = 'INTEGER' AND pk = 1 AND (SELECT max(pk) FROM pragma_table_info(?1)) = 1"
                        + " THEN ?2 ELSE upper(type) END FROM pragma_table_info(?1) WHERE name <> ?3 COLLATE NOCASE",
                row -> new Declared(row.getString(1), row.getString(2)),
                name,
                Schema.PRIMARY_KEY,
                spatial == null ? "" : spatial.column());
    }

    private ReferenceSystem referenceSystem(int id) throws SQLException {
        return database
                .query(
                        "SELECT definition, upper(organization) = 'EPSG', organization_coordsys_id FROM gpkg_spatial_ref_sys"
                                + " WHERE srs_id = ? AND srs_id > 0 AND srs_name NOT LIKE 'Undefined%'",
                        row -> ReferenceSystem.ofWkt(
                                String.valueOf(row.getString(1)), row.getBoolean(2) ? row.getInt(3) : null),
                        id)
                .stream()
                .findFirst()
                .orElse(ReferenceSystem.UNDEFINED);
    }

    private final class Cursor implements Rows {
        private final Statement statement;
        private final ResultSet rows;
        private final Class<?>[] bindings;
        private final int first = spatial == null ? 0 : 1;
        private final int key;
        private final GeometryDecoder decoder = new GeometryDecoder();
        private long number;

        Cursor(String sql, List<Declared> columns) throws SQLException {
            bindings = columns.stream().map(Declared::binding).toArray(Class<?>[]::new);
            key = columns.stream().map(Declared::type).toList().indexOf(Schema.PRIMARY_KEY);
            statement = database.connection().createStatement();
            rows = statement.executeQuery(sql);
        }

        @Override
        public @Nullable Object @Nullable [] next() {
            try {
                if (!rows.next()) {
                    return null;
                }
                @Nullable Object[] values = new Object[first + bindings.length];
                for (int i = 0; i < bindings.length; i++) {
                    values[first + i] = typed(rows.getObject(first + i + 1), bindings[i]);
                }
                number = key >= 0 && values[first + key] instanceof Long id ? id : number + 1;
                if (first > 0) {
                    values[0] = decoder.decode(
                            rows.getBytes(1),
                            problem ->
                                    monitor.report(problem.at(database.file() + ", " + name + ", feature " + number)));
                }
                return values;
            } catch (SQLException e) {
                throw Sqlite.explained(database.file(), e);
            }
        }

        @Override
        public long number() {
            return number;
        }

        @Override
        public void close() throws IOException {
            try {
                statement.close();
            } catch (SQLException e) {
                throw new IOException(e);
            }
        }
    }

    private static @Nullable Object typed(@Nullable Object value, Class<?> binding) {
        if (value instanceof Integer whole) {
            if (binding == Boolean.class && (whole == 0 || whole == 1)) {
                return whole == 1;
            }
            return binding == Integer.class ? value : Long.valueOf(whole);
        }
        if (binding == java.sql.Date.class && value instanceof String text && text.length() == 10) {
            try {
                return java.sql.Date.valueOf(LocalDate.parse(text));
            } catch (DateTimeParseException stray) {
                return text;
            }
        }
        return value;
    }
}
