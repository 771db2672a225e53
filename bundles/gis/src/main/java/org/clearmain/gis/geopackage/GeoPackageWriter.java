package org.clearmain.gis.geopackage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import mil.nga.geopackage.GeoPackageException;
import org.clearmain.files.InputFile;
import org.clearmain.files.Staging;
import org.clearmain.gis.Layer;
import org.clearmain.gis.Styles;
import org.clearmain.task.Monitor;

/** Writes layers to a GeoPackage, whole or not at all: a new file is staged, and an old one changed in one transaction. */
public final class GeoPackageWriter {
    private GeoPackageWriter() {}

    /** Refuses a file that is there, but is not one to add layers to. */
    public static void checkTarget(Path target) {
        if (hasContent(target)) {
            GeoPackages.open(target, Monitor.SILENT).close();
        }
    }

    /** Nothing changes until the staging is committed. */
    public static void write(List<Layer> layers, Path target, Styles styles, Staging staging, Monitor monitor) {
        if (hasContent(target)) {
            checkTarget(target);
            Sqlite sqlite = Sqlite.toWrite(target, target);
            staging.join(sqlite);
            fill(sqlite, false, layers, styles, monitor);
        } else {
            // A journal left by a file that has since been deleted would be played into the new one.
            Stream.of("-journal", "-wal", "-shm")
                    .forEach(suffix -> staging.remove(target.resolveSibling(target.getFileName() + suffix)));
            staging.write(target, temporary -> {
                try (Sqlite sqlite = Sqlite.toWrite(temporary, target)) {
                    fill(sqlite, true, layers, styles, monitor);
                    sqlite.commit();
                }
            });
        }
    }

    public static boolean hasContent(Path target) {
        return Files.exists(target) && InputFile.check(target, Long.MAX_VALUE) > 0;
    }

    private static void fill(Sqlite sqlite, boolean isNew, List<Layer> layers, Styles styles, Monitor monitor) {
        try {
            if (isNew) {
                // Staging discards the file on any fault, and flushes it before it appears.
                sqlite.execute("PRAGMA journal_mode = OFF");
                sqlite.execute("PRAGMA synchronous = OFF");
            }
            sqlite.connection().setAutoCommit(false);
            Container container = new Container(sqlite);
            if (isNew) {
                container.create();
            }
            for (Layer layer : layers) {
                container.makeRoomFor(layer.name());
                TableWriter table = new TableWriter(sqlite, container, layer);
                table.write(monitor);
                Descriptions.save(sqlite, layer);
                if (layer.style().isPresent()) {
                    StyleTable.save(sqlite, layer, table.geometryColumn(), styles);
                }
            }
        } catch (SQLException | GeoPackageException e) {
            throw Sqlite.explained(sqlite.file(), e);
        }
    }
}
