package org.clearmain.gis.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clearmain.files.InputFile;
import org.clearmain.files.Staging;
import org.clearmain.gis.GisFiles;
import org.clearmain.gis.Layer;
import org.clearmain.gis.Output;
import org.clearmain.gis.Styles;
import org.clearmain.gis.geopackage.GeoPackageWriter;
import org.clearmain.gis.geopackage.GeoPackages;
import org.clearmain.gis.shapefile.ShapefileWriter;
import org.clearmain.gis.store.FileLayer;
import org.clearmain.gis.store.FileStore;
import org.clearmain.gis.store.LazyFeatures;
import org.clearmain.gis.text.CsvLayers;
import org.clearmain.state.StoredWall;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The file service. */
@Component
public final class LayerFiles implements GisFiles {
    private static final Pattern LAYER_NAME = Pattern.compile("\\w+");

    private final Styles styles;

    @Activate
    public LayerFiles(@Reference Styles styles) {
        this.styles = styles;
    }

    @Override
    public List<String> layers(Path file) {
        try (FileStore store = Formats.open(file, Monitor.SILENT)) {
            return store.layers().stream().map(FileLayer::name).toList();
        }
    }

    @Override
    public Layer read(Path file, String layer, Monitor monitor) {
        try (FileStore store = Formats.open(file, monitor)) {
            return inMemory(store, store.named(layer));
        }
    }

    @Override
    public Layer readPoints(Path file, Monitor monitor) {
        try (FileStore store = Formats.open(file, monitor)) {
            return inMemory(store, Formats.points(store, monitor));
        }
    }

    @Override
    public Layer queryPoints(String connection, Optional<String> layer, Monitor monitor) {
        try (FileStore store = Formats.connect(connection, monitor)) {
            return inMemory(store, layer.map(store::named).orElseGet(() -> Formats.points(store, monitor)));
        }
    }

    @Override
    public List<StoredWall> readWalls(Path output) {
        Path file = output;
        if (InputFile.extension(output).equals("shp")) {
            String stem = InputFile.stem(output);
            Path sibling = beside(output, stem.replaceFirst("_(risk|accumulation)$", ""), WallTable.NAME, "gpkg");
            file = Files.exists(sibling) ? sibling : beside(output, stem, WallTable.NAME, "gpkg");
        }
        Path source = file;
        try (FileStore store = GeoPackages.open(source, Monitor.SILENT)) {
            FileLayer table = ours(store, WallTable.NAME)
                    .orElseThrow(() ->
                            new InputException(source + " holds no wall state. Name the output of an earlier run."));
            return Formats.read(store, table, rows -> WallTable.read(rows, source));
        }
    }

    @Override
    public void checkTarget(Path target) {
        if (!InputFile.extension(target).matches("gpkg|shp")) {
            throw new InputException(target + " cannot hold layers. End its name in .gpkg or .shp.");
        }
        Staging.checkWritable(target);
        if (isGeoPackage(target)) {
            GeoPackageWriter.checkTarget(target);
        }
    }

    @Override
    public List<Path> write(Output output, Path target, Monitor monitor) {
        checkTarget(target);
        output.layers().forEach(LayerFiles::checkName);
        ProblemLog log = new ProblemLog(monitor);
        Supplier<List<Problem>> problems = () -> Stream.concat(
                        output.problems().stream(), log.problems().stream().distinct())
                .toList();
        List<Path> written = new ArrayList<>();
        try (Staging staging = new Staging(output.inputs())) {
            output.files().forEach((file, content) -> staging.write(file, content::writeTo));
            if (isGeoPackage(target)) {
                GeoPackageWriter.write(tables(output, problems, target), target, styles, staging, log);
                written.add(target);
            } else {
                written.addAll(stageShapefiles(output, problems, target, staging, log));
            }
            staging.commit();
        }
        written.addAll(output.files().keySet());
        return written;
    }

    @Override
    public void write(Layer layer, Path target, Monitor monitor) {
        checkTarget(target);
        checkName(layer);
        try (Staging staging = new Staging()) {
            if (isGeoPackage(target)) {
                GeoPackageWriter.write(List.of(layer), target, styles, staging, monitor);
            } else {
                ShapefileWriter.stage(layer, target, styles, staging, monitor);
            }
            staging.commit();
        }
    }

    private static List<Layer> tables(Output output, Supplier<List<Problem>> problems, Path target) {
        List<Layer> tables = new ArrayList<>(output.layers());
        if (!output.walls().isEmpty()) {
            tables.add(WallTable.of(output.walls()));
        }
        RunTables run = new RunTables(output);
        tables.add(run.runs(earlier(target, RunTables.RUNS)));
        tables.add(run.problems(problems, earlier(target, RunTables.PROBLEMS)));
        return tables;
    }

    private List<Path> stageShapefiles(
            Output output, Supplier<List<Problem>> problems, Path target, Staging staging, Monitor monitor) {
        String stem = InputFile.stem(target);
        List<Path> files = new ArrayList<>();
        for (Layer layer : output.layers()) {
            Path file = beside(target, stem, layer.name(), "shp");
            ShapefileWriter.stage(layer, file, styles, staging, monitor);
            files.add(file);
        }
        RunTables run = new RunTables(output);
        for (Layer table : List.of(run.runs(Optional.empty()), run.problems(problems, Optional.empty()))) {
            Path file = beside(target, stem, table.name(), "csv");
            staging.write(file, temporary -> CsvLayers.write(table, temporary));
            files.add(file);
        }
        if (!output.walls().isEmpty()) {
            Path file = beside(target, stem, WallTable.NAME, "gpkg");
            GeoPackageWriter.write(List.of(WallTable.of(output.walls())), file, styles, staging, monitor);
            files.add(file);
        }
        return files;
    }

    private static Optional<Layer> earlier(Path target, String table) {
        if (!GeoPackageWriter.hasContent(target)) {
            return Optional.empty();
        }
        try (FileStore store = GeoPackages.open(target, Monitor.SILENT)) {
            return ours(store, table).map(layer -> inMemory(store, layer));
        }
    }

    private static Optional<FileLayer> ours(FileStore store, String name) {
        return store.layers().stream()
                .filter(layer -> layer.isOurs() && layer.name().equals(name))
                .findFirst();
    }

    private static Layer inMemory(FileStore store, FileLayer layer) {
        return Layer.of(layer.name(), Formats.read(store, layer, LazyFeatures::copyOf));
    }

    private static void checkName(Layer layer) {
        if (!LAYER_NAME.matcher(layer.name()).matches()) {
            throw new InputException(
                    "A layer cannot be written as '" + layer.name() + "'. Use letters, digits and underscores.");
        }
    }

    private static boolean isGeoPackage(Path file) {
        return InputFile.extension(file).equals("gpkg");
    }

    private static Path beside(Path target, String stem, String table, String extension) {
        return target.resolveSibling(stem + "_" + table + "." + extension);
    }
}
