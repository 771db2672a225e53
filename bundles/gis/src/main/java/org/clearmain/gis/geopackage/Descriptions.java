package org.clearmain.gis.geopackage;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.clearmain.gis.Layer;
import org.clearmain.gis.lexicon.FieldMeaning;
import org.clearmain.gis.lexicon.Lexicon;
import org.clearmain.gis.style.Qmd;

/** What a layer's fields mean, in the standard's schema extension for any GIS, and in its metadata extension for QGIS. */
final class Descriptions {
    private static final String QGIS_METADATA = "http://mrcc.com/qgis.dtd";

    private Descriptions() {}

    /** Describes those of a layer's fields that are ours. */
    static void save(Sqlite sqlite, Layer layer) throws SQLException {
        List<FieldMeaning> fields = Lexicon.of(layer).fields();
        if (fields.isEmpty()) {
            return;
        }
        create(sqlite);
        saveMetadata(sqlite, layer.name(), Qmd.of(layer).orElseThrow());
        sqlite.execute("DELETE FROM gpkg_data_columns WHERE table_name = ?", layer.name());
        for (FieldMeaning field : fields) {
            // Before version 1.2.1 a name had to be unique in the whole file, so there the style alone has some
            // aliases.
            sqlite.execute(
                    "INSERT OR IGNORE INTO gpkg_data_columns (table_name, column_name, name, title, description, constraint_name)"
                            + " VALUES (?1, ?2, ?3, ?3, ?4, ?5)",
                    layer.name(),
                    field.name(),
                    field.alias(),
                    field.description(),
                    field.codes().map(Descriptions::nameOf).orElse(null));
            if (field.codes().isPresent()) {
                save(sqlite, field.codes().get());
            }
        }
    }

    private static void save(Sqlite sqlite, FieldMeaning.Codes codes) throws SQLException {
        sqlite.execute("DELETE FROM gpkg_data_column_constraints WHERE constraint_name = ?", nameOf(codes));
        for (Map.Entry<String, String> code : codes.words().entrySet()) {
            sqlite.execute(
                    "INSERT INTO gpkg_data_column_constraints (constraint_name, constraint_type, value, description) VALUES (?, 'enum', ?, ?)",
                    nameOf(codes),
                    code.getKey(),
                    code.getValue());
        }
    }

    /** The reference to a table's earlier metadata went with the table. */
    private static void saveMetadata(Sqlite sqlite, String table, String document) throws SQLException {
        sqlite.execute(
                "DELETE FROM gpkg_metadata WHERE md_standard_uri = ? AND id NOT IN (SELECT md_file_id FROM gpkg_metadata_reference)",
                QGIS_METADATA);
        sqlite.execute(
                "INSERT INTO gpkg_metadata (md_scope, md_standard_uri, metadata) VALUES ('dataset', ?, ?)",
                QGIS_METADATA,
                document);
        sqlite.execute(
                "INSERT INTO gpkg_metadata_reference (reference_scope, table_name, md_file_id) VALUES ('table', ?, last_insert_rowid())",
                table);
    }

    private static String nameOf(FieldMeaning.Codes codes) {
        return "clearmain_" + codes.name();
    }

    private static void create(Sqlite sqlite) throws SQLException {
        sqlite.execute("""
                CREATE TABLE IF NOT EXISTS gpkg_data_columns (table_name TEXT NOT NULL, column_name TEXT NOT NULL, name TEXT,
                  title TEXT, description TEXT, mime_type TEXT, constraint_name TEXT,
                  CONSTRAINT pk_gdc PRIMARY KEY (table_name, column_name), CONSTRAINT gdc_tn UNIQUE (table_name, name))""");
        sqlite.execute("""
                CREATE TABLE IF NOT EXISTS gpkg_data_column_constraints (constraint_name TEXT NOT NULL,
                  constraint_type TEXT NOT NULL, value TEXT, min NUMERIC, min_is_inclusive BOOLEAN, max NUMERIC,
                  max_is_inclusive BOOLEAN, description TEXT,
                  CONSTRAINT gdcc_ntv UNIQUE (constraint_name, constraint_type, value))""");
        sqlite.execute("""
                CREATE TABLE IF NOT EXISTS gpkg_metadata (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,
                  md_scope TEXT NOT NULL DEFAULT 'dataset', md_standard_uri TEXT NOT NULL,
                  mime_type TEXT NOT NULL DEFAULT 'text/xml', metadata TEXT NOT NULL DEFAULT '')""");
        sqlite.execute("""
                CREATE TABLE IF NOT EXISTS gpkg_metadata_reference (reference_scope TEXT NOT NULL, table_name TEXT,
                  column_name TEXT, row_id_value INTEGER,
                  timestamp DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
                  md_file_id INTEGER NOT NULL, md_parent_id INTEGER,
                  CONSTRAINT crmr_mfi_fk FOREIGN KEY (md_file_id) REFERENCES gpkg_metadata(id),
                  CONSTRAINT crmr_mpi_fk FOREIGN KEY (md_parent_id) REFERENCES gpkg_metadata(id))""");
        sqlite.execute("""
                CREATE TABLE IF NOT EXISTS gpkg_extensions (table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL,
                  definition TEXT NOT NULL, scope TEXT NOT NULL,
                  CONSTRAINT ge_tce UNIQUE (table_name, column_name, extension_name))""");
        register(sqlite, "schema", "gpkg_data_columns", "gpkg_data_column_constraints");
        register(sqlite, "metadata", "gpkg_metadata", "gpkg_metadata_reference");
    }

    private static void register(Sqlite sqlite, String extension, String... tables) throws SQLException {
        for (String table : tables) {
            sqlite.execute("""
                    INSERT INTO gpkg_extensions (table_name, extension_name, definition, scope)
                    SELECT ?1, 'gpkg_' || ?2, 'http://www.geopackage.org/spec/#extension_' || ?2, 'read-write'
                    WHERE NOT EXISTS (SELECT 1 FROM gpkg_extensions WHERE table_name = ?1)""", table, extension);
        }
    }
}
