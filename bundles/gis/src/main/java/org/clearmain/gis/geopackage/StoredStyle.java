package org.clearmain.gis.geopackage;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;

/** Our row for a layer in QGIS's layer_styles table. */
public record StoredStyle(String title, String qml) {
    public static Optional<StoredStyle> of(Path file, String layer) {
        try (Sqlite database = Sqlite.toRead(file)) {
            if (!database.has("layer_styles")) {
                return Optional.empty();
            }
            return database
                    .query(
                            "SELECT description, styleQML FROM layer_styles WHERE f_table_name = ? AND styleName = 'Clearmain'",
                            row -> new StoredStyle(
                                    requireNonNullElse(row.getString(1), ""), requireNonNullElse(row.getString(2), "")),
                            layer)
                    .stream()
                    .findFirst();
        } catch (SQLException e) {
            throw Sqlite.explained(file, e);
        }
    }
}
