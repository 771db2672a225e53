package org.clearmain.gis.geopackage;

import com.j256.ormlite.jdbc.JdbcSingleConnectionSource;
import com.j256.ormlite.jdbc.db.SqliteDatabaseType;
import com.j256.ormlite.logger.LoggerFactory;
import com.j256.ormlite.logger.NullLogBackend;
import java.io.File;
import java.sql.SQLException;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import mil.nga.geopackage.GeoPackageImpl;
import mil.nga.geopackage.db.GeoPackageConnection;
import mil.nga.geopackage.extension.rtree.RTreeIndexExtension;
import org.clearmain.gis.store.ReferenceSystem;
import org.clearmain.task.InputException;

/**
 * The standard's own tables, kept by NGA's library. It works on our one connection, so that everything it does is
 * part of our transaction. It does not escape names, so it is given only ours.
 */
final class Container extends GeoPackageImpl {
    /** GDAL before 3.8, and so many a QGIS, rejects the triggers of 1.4. */
    private static final int VERSION_1_3 = 10_300;

    /** Clear of EPSG's and ESRI's codes for most purposes, and where GDAL starts its own. */
    private static final int FIRST_OWN_SRS_ID = 100_000;

    static {
        // This copy of ORMLite is private to the bundle, and would otherwise log to standard output.
        LoggerFactory.setLogBackendFactory(new NullLogBackend.NullLogBackendFactory());
    }

    private final Sqlite sqlite;

    Container(Sqlite sqlite) throws SQLException {
        super(
                "output",
                sqlite.file().toString(),
                new GeoPackageConnection(
                        new File(sqlite.file().toString()),
                        sqlite.connection(),
                        new JdbcSingleConnectionSource("jdbc:sqlite:", new SqliteDatabaseType(), sqlite.connection())));
        this.sqlite = sqlite;
    }

    /** Makes an empty database a GeoPackage. */
    void create() {
        getDatabase().setApplicationId();
        getDatabase().setUserVersion(VERSION_1_3);
        getTableCreator().createRequired();
    }

    /** Removes a table of ours, if it is there, and refuses to touch anyone else's. */
    void makeRoomFor(String table) throws SQLException {
        List<String> descriptions = sqlite.query(
                "SELECT coalesce(description, '') FROM gpkg_contents WHERE table_name = ?",
                row -> row.getString(1),
                table);
        if (descriptions.stream().anyMatch(description -> description.startsWith(GeoPackages.OURS))) {
            deleteTable(table);
            if (sqlite.has("gpkg_ogr_contents")) {
                // GDAL's count of features, which it would go on believing.
                sqlite.execute("DELETE FROM gpkg_ogr_contents WHERE table_name = ?", table);
            }
        } else if (sqlite.has(table)) {
            throw new InputException(sqlite.file() + " has a table called '" + table
                    + "' that Clearmain did not write. Rename it, or write to another file.");
        }
    }

    /** The ID of a reference system, which is added if the file lacks it. */
    int idOf(ReferenceSystem system) throws SQLException {
        if (!system.isDefined()) {
            return -1;
        }
        OptionalInt code = system.epsgCode();
        List<Integer> known = sqlite.query(
                "SELECT srs_id FROM gpkg_spatial_ref_sys WHERE definition = ?1"
                        + " OR (upper(organization) = 'EPSG' AND organization_coordsys_id = ?2) ORDER BY definition = ?1 DESC",
                row -> row.getInt(1),
                system.wkt(),
                code.orElse(-1));
        if (!known.isEmpty()) {
            return known.get(0);
        }
        List<Integer> taken = sqlite.query("SELECT srs_id FROM gpkg_spatial_ref_sys", row -> row.getInt(1));
        int id = IntStream.concat(code.stream(), IntStream.iterate(FIRST_OWN_SRS_ID, next -> next + 1))
                .filter(candidate -> !taken.contains(candidate))
                .findFirst()
                .orElseThrow();
        boolean hasWkt2 = !sqlite.query(
                        "SELECT 1 FROM pragma_table_info('gpkg_spatial_ref_sys') WHERE name = 'definition_12_063'",
                        row -> true)
                .isEmpty();
        sqlite.execute(
                "INSERT INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition"
                        + (hasWkt2
                                ? ", definition_12_063) VALUES (?, ?, ?, ?, ?, 'undefined')"
                                : ") VALUES (?, ?, ?, ?, ?)"),
                system.name(),
                id,
                code.isPresent() ? "EPSG" : "NONE",
                code.orElse(id),
                system.wkt());
        return id;
    }

    /** Adds a spatial index, with the triggers that keep it true in the file's own version. */
    @SuppressWarnings("deprecation") // The triggers of 1.3 are deprecated in 1.4.
    void index(String table, String geometry, String key, PackedRTree boxes) throws SQLException {
        RTreeIndexExtension index = new RTreeIndexExtension(this);
        index.getOrCreate(table, geometry);
        index.createRTreeIndex(table, geometry);
        boxes.write(sqlite, "rtree_" + table + "_" + geometry);
        if (getUserVersion() > VERSION_1_3 + 99) {
            index.createAllTriggers(table, geometry, key);
            return;
        }
        index.createInsertTrigger(table, geometry, key);
        index.createUpdate1Trigger(table, geometry, key);
        index.createUpdate2Trigger(table, geometry, key);
        index.createUpdate3Trigger(table, geometry, key);
        index.createUpdate4Trigger(table, geometry, key);
        index.createDeleteTrigger(table, geometry, key);
    }
}
