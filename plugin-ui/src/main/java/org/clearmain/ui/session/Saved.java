package org.clearmain.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clearmain.files.InputFile;
import org.clearmain.gis.GisFiles;
import org.clearmain.gis.Layer;
import org.clearmain.gis.SavedStyles;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;

/** An earlier output, with its layers in the styles that they were saved in. */
public record Saved(Path file, List<MapSheet> sheets, List<Problem> problems, String asOf) {
    private static final List<String> LAYERS = List.of(
            "risk", "accumulation", "event_pipes", "event_nodes", "event_plume", "schedule", "jobs", "sediment");
    private static final Pattern PART = Pattern.compile("_(" + String.join("|", LAYERS) + ")$");

    /** Whether a file is one that Clearmain wrote. */
    static boolean isOutput(Path file, GisFiles files) {
        return switch (InputFile.extension(file)) {
            case "gpkg" -> files.layers(file).containsAll(List.of("runs", "problems"));
            case "shp" -> Files.exists(beside(file, "runs.csv"));
            default -> false;
        };
    }

    /** @throws InputException if it holds none of Clearmain's layers */
    static Saved of(Path file, Services services, Monitor monitor) {
        GisFiles files = services.get(GisFiles.class);
        List<MapSheet> sheets = new ArrayList<>();
        for (String name : LAYERS) {
            monitor.checkpoint("Reading " + file.getFileName(), (double) LAYERS.indexOf(name) / LAYERS.size());
            read(file, name, "shp", files, monitor)
                    .ifPresent(layer -> sheets.add(MapSheet.of(services.get(SavedStyles.class)
                            .of(holder(file, name, "shp"), name)
                            .map(layer::withStyle)
                            .orElse(layer))));
        }
        if (sheets.isEmpty()) {
            InputFile.check(file, Long.MAX_VALUE);
            throw new InputException(
                    file + " holds no results of Clearmain's. To assess its mains, use File › Open mains and model.");
        }
        List<Problem> problems = table(file, "problems", files, monitor).stream()
                .flatMap(rows -> rows.rows().mapToObj(row -> problem(rows, row)))
                .toList();
        String asOf = table(file, "runs", files, monitor).stream()
                .flatMap(rows -> rows.rows().mapToObj(row -> rows.text(row, "as_of")))
                .distinct()
                .collect(Collectors.joining(" and "));
        return new Saved(file, sheets, problems, asOf);
    }

    /** The file that a layer is in. */
    public Path holder(String layer) {
        return holder(file, layer, "shp");
    }

    private static Path holder(Path file, String table, String extension) {
        return InputFile.extension(file).equals("gpkg") ? file : beside(file, table + "." + extension);
    }

    private static Path beside(Path shapefile, String ending) {
        return shapefile.resolveSibling(PART.matcher(InputFile.stem(shapefile)).replaceFirst("") + "_" + ending);
    }

    private static Optional<Sheet> table(Path file, String name, GisFiles files, Monitor monitor) {
        return read(file, name, "csv", files, monitor).map(layer -> new Sheet(layer.features()));
    }

    private static Optional<Layer> read(Path file, String name, String extension, GisFiles files, Monitor monitor) {
        Path holder = holder(file, name, extension);
        List<String> held = Files.exists(holder) ? files.layers(holder) : List.of();
        return held.stream()
                .filter(layer ->
                        layer.equals(name) || !InputFile.extension(holder).equals("gpkg"))
                .findFirst()
                .map(layer -> Layer.of(name, files.read(holder, layer, monitor).features()));
    }

    private static Problem problem(Sheet rows, int row) {
        Problem.Severity severity = Arrays.stream(Problem.Severity.values())
                .filter(each -> each.name().equalsIgnoreCase(rows.text(row, "severity")))
                .findFirst()
                .orElse(Problem.Severity.WARNING);
        return new Problem(
                severity,
                rows.text(row, "code"),
                rows.text(row, "message"),
                rows.text(row, Sheet.PIPE_ID),
                rows.text(row, "value"),
                rows.text(row, "location"));
    }
}
