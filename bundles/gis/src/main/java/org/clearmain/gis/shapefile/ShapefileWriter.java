package org.clearmain.gis.shapefile;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.clearmain.files.InputFile;
import org.clearmain.files.Staging;
import org.clearmain.gis.Layer;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Styles;
import org.clearmain.gis.store.ReferenceSystem;
import org.clearmain.gis.style.NamedStyles;
import org.clearmain.gis.style.Qmd;
import org.clearmain.task.Monitor;

/** Stages a layer as a shapefile in UTF-8, with its styles. */
public final class ShapefileWriter {
    /** Indexes and notes that other programs add, which would describe the old data. */
    private static final List<String> OUTDATED = List.of("qix", "sbn", "sbx", "qpj", "idm", "ind");

    private ShapefileWriter() {}

    public static void stage(Layer layer, Path file, Styles styles, Staging staging, Monitor monitor) {
        Function<String, Path> part = extension -> file.resolveSibling(InputFile.stem(file) + "." + extension);
        DbaseWriter table = new DbaseWriter(layer, monitor);
        ShapeWriter shapes = new ShapeWriter(layer, monitor);
        staging.write(part.apply("dbf"), table::write);
        staging.write(part.apply("shp"), shapes::writeShapes);
        staging.write(part.apply("shx"), shapes::writeIndex);
        staging.write(part.apply("cpg"), "UTF-8");
        ReferenceSystem system = ReferenceSystem.of(layer.features().getSchema());
        if (system.isDefined()) {
            staging.write(part.apply("prj"), system.wkt());
        } else {
            staging.remove(part.apply("prj"));
        }
        layer.style()
                .map(style -> layer.withStyle(style.renamed(table::nameOf)))
                .ifPresent(styled -> {
                    staging.write(part.apply("qml"), styles.qml(styled));
                    staging.write(part.apply("sld"), styles.sld(styled));
                });
        Qmd.of(layer).ifPresent(metadata -> staging.write(part.apply("qmd"), metadata));
        for (LayerStyle other : NamedStyles.of(layer)) {
            staging.write(
                    file.resolveSibling(InputFile.stem(file) + "_" + NamedStyles.slug(other) + ".qml"),
                    styles.qml(layer.withStyle(other.renamed(table::nameOf))));
        }
        OUTDATED.stream().map(part).forEach(staging::remove);
    }
}
