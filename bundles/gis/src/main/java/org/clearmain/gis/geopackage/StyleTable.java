package org.clearmain.gis.geopackage;

import java.sql.SQLException;
import org.clearmain.gis.Layer;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Styles;
import org.clearmain.gis.style.NamedStyles;

/** QGIS's layer_styles table, from which it styles a layer on opening it. */
final class StyleTable {
    private static final String NAME = "Clearmain";

    private StyleTable() {}

    /** Replaces our styles for a layer. The first is the default, unless the user has made a style of their own that. */
    static void save(Sqlite sqlite, Layer layer, String geometryColumn, Styles styles) throws SQLException {
        if (!sqlite.has("layer_styles")) {
            sqlite.execute("""
                    CREATE TABLE layer_styles (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256),
                      f_table_schema TEXT(256), f_table_name TEXT(256), f_geometry_column TEXT(256), styleName TEXT(30),
                      styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30),
                      update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ', 'now')))""");
            sqlite.execute(
                    "INSERT INTO gpkg_contents (table_name, data_type, identifier) VALUES ('layer_styles', 'attributes', 'layer_styles')");
        }
        // Release 1.0.0 left the owner blank.
        sqlite.execute(
                "DELETE FROM layer_styles WHERE f_table_name = ?1 AND (styleName = ?2 OR (owner = ?2 AND NOT useAsDefault))",
                layer.name(),
                NAME);
        save(sqlite, layer, NAME, geometryColumn, styles);
        for (LayerStyle other : NamedStyles.of(layer)) {
            save(sqlite, layer.withStyle(other), other.title(), geometryColumn, styles);
        }
    }

    /** A style of that name that the user has made, or chosen as the default, is kept. */
    private static void save(Sqlite sqlite, Layer layer, String name, String geometryColumn, Styles styles)
            throws SQLException {
        sqlite.execute(
                """
                INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName,
                  styleQML, styleSLD, description, owner, useAsDefault)
                SELECT '', '', ?1, ?2, ?3, ?4, ?5, ?6, ?7,
                  NOT EXISTS (SELECT 1 FROM layer_styles WHERE f_table_name = ?1 AND useAsDefault)
                WHERE NOT EXISTS (SELECT 1 FROM layer_styles WHERE f_table_name = ?1 AND styleName = ?3)""",
                layer.name(),
                geometryColumn,
                name,
                styles.qml(layer),
                styles.sld(layer),
                layer.style().orElseThrow().title(),
                NAME);
    }
}
