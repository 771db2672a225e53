package org.clearmain.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.clearmain.files.InputFile;
import org.clearmain.gis.Layer;
import org.clearmain.gis.LayerStyle;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Puntal;

/** The files of a run, and the layers in them. */
record Written(List<Path> files, List<Layer> layers) {
    /** Those that have a style, and so are for a map, with where each is. */
    List<Map<String, @Nullable Object>> facts() {
        return layers.stream()
                .flatMap(layer ->
                        layer.style().flatMap(style -> fileOf(layer).map(file -> facts(layer, style, file))).stream())
                .toList();
    }

    private Optional<Path> fileOf(Layer layer) {
        return files.stream()
                .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith("_" + layer.name() + ".shp"))
                .findFirst()
                .or(() -> files.stream()
                        .limit(1)
                        .filter(file -> InputFile.extension(file).equals("gpkg"))
                        .findFirst());
    }

    private static Map<String, @Nullable Object> facts(Layer layer, LayerStyle style, Path file) {
        Class<?> shape =
                layer.features().getSchema().getGeometryDescriptor().getType().getBinding();
        return Summary.object(
                "name", layer.name(),
                "title", style.title(),
                "file", file.toString(),
                "shape", Puntal.class.isAssignableFrom(shape) ? "points" : "lines",
                "timed", !style.timeFields().isEmpty());
    }
}
