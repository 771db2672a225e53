package org.clearmain.gis.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.clearmain.files.Column;
import org.clearmain.files.InputFile;
import org.clearmain.gis.geopackage.GeoPackages;
import org.clearmain.gis.shapefile.Shapefiles;
import org.clearmain.gis.store.FileLayer;
import org.clearmain.gis.store.FileStore;
import org.clearmain.gis.text.CsvLayers;
import org.clearmain.gis.text.GeoJson;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Puntal;

/** Opens a file of any format that we read, and finds the layer that the user means. */
final class Formats {
    /** In order: a name that is just the word beats one that only contains it. */
    private static final List<Pattern> MAINS = List.of(
            Pattern.compile("(w|water)?(pipes?|mains?|pipelines?)|leitung(en)?|conduites?|tuberias?"),
            Pattern.compile("(?!.*(abandon|service|lateral|sewer|storm|propos)).*(pipe|main).*"));

    private static final List<Pattern> POINTS = List.of(Pattern.compile(".*(hydrant|washout).*"));

    private Formats() {}

    static FileStore open(Path file, Monitor monitor) {
        try {
            return switch (InputFile.extension(file)) {
                case "shp", "shx", "dbf" -> Shapefiles.open(file, monitor);
                case "zip" -> Shapefiles.openZip(file, monitor);
                case "gpkg" -> GeoPackages.open(file, monitor);
                case "geojson", "json" -> GeoJson.open(file, monitor);
                case "csv", "tsv", "txt" -> CsvLayers.open(file, monitor);
                default -> {
                    InputFile.check(file, Long.MAX_VALUE);
                    throw new InputException(
                            file
                                    + " is not of a kind that can be read. Use .shp, .zip, .gpkg, .geojson or .csv; QGIS can export to these.");
                }
            };
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    /** Does some reading of a layer's features, with any fault of the file put in the user's words. */
    static <T> T read(Path file, FileStore store, FileLayer layer, Function<SimpleFeatureCollection, T> reading) {
        try {
            return reading.apply(store.source(layer).getFeatures());
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        } catch (RuntimeException e) {
            // GeoTools wraps whatever a reader throws.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof InputException ours) {
                    throw ours;
                }
                if (cause instanceof IOException fault) {
                    throw InputFile.unreadable(file, fault);
                }
            }
            throw e;
        }
    }

    static FileLayer mains(Path file, FileStore store, Optional<String> name, Monitor monitor) {
        return name.map(store::named).orElseGet(() -> evident(file, store, Lineal.class, MAINS, monitor));
    }

    static FileLayer points(Path file, FileStore store, Monitor monitor) {
        return evident(file, store, Puntal.class, POINTS, monitor);
    }

    private static FileLayer evident(Path file, FileStore store, Class<?> shape, List<Pattern> names, Monitor monitor) {
        String kind = shape == Lineal.class ? "lines" : "points";
        List<FileLayer> candidates = store.layers().stream()
                .filter(layer -> layer.shape() == shape
                        || layer.shape() == Geometry.class
                        || (layer.shape() == Void.class && store.layers().size() == 1))
                .toList();
        List<FileLayer> theirs =
                candidates.stream().filter(layer -> !layer.isOurs()).toList();
        List<FileLayer> choice = theirs.isEmpty() ? candidates : theirs;
        if (choice.isEmpty()) {
            throw new InputException(
                    file + " has no layer of " + kind + ". Its layers are: " + FileStore.names(store.layers()) + ".");
        }
        if (choice.size() == 1) {
            return choice.get(0);
        }
        for (Pattern name : names) {
            List<FileLayer> named = choice.stream()
                    .filter(layer -> name.matcher(Column.folded(layer.name())).matches())
                    .toList();
            if (named.size() == 1) {
                monitor.report(Problem.info(
                                "layer_chosen",
                                "Of the layers of " + kind + " (" + FileStore.names(choice) + "), "
                                        + named.get(0).name() + " is used.")
                        .at(file.toString()));
                return named.get(0);
            }
        }
        throw new InputException(file + " has several layers of " + kind + ": " + FileStore.names(choice)
                + (shape == Lineal.class ? ". Choose one with --layer." : ". Export the one that you mean."));
    }
}
