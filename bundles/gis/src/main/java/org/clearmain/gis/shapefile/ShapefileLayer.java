package org.clearmain.gis.shapefile;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.clearmain.gis.store.FileLayer;
import org.clearmain.gis.store.ReferenceSystem;
import org.clearmain.gis.store.Schema;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A shapefile's shapes and attributes, side by side. */
final class ShapefileLayer implements FileLayer {
    private final String name;
    private final Parts parts;
    private final Monitor monitor;
    private final Class<?> shape;
    private @Nullable Charset charset;

    ShapefileLayer(String name, Parts parts, Monitor monitor) throws IOException {
        this.name = name;
        this.parts = parts;
        this.monitor = monitor;
        shape = ShapeReader.shapeOf(parts);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Class<?> shape() {
        return shape;
    }

    @Override
    public SimpleFeatureType schema() throws IOException {
        Schema schema =
                new Schema(name).geometry("geom", Geometry.class, ReferenceSystem.ofWkt(parts.text("prj"), null));
        try (DbaseReader table = table()) {
            table.describe(schema);
        }
        return schema.build();
    }

    @Override
    public Rows rows() throws IOException {
        ShapeReader shapes = new ShapeReader(parts, monitor);
        DbaseReader table = table();
        if (shapes.count() != table.count()) {
            table.close();
            throw new InputException(parts.label("shp") + " has " + Figures.count(shapes.count(), "shape")
                    + ", but its .dbf has " + Figures.count(table.count(), "row")
                    + ". They do not belong together: export the layer again.");
        }
        return new Rows() {
            private int number = -1;

            @Override
            public @Nullable Object @Nullable [] next() {
                while (++number < shapes.count()) {
                    @Nullable Object[] row = table.next(parts.label() + ", feature " + number);
                    if (!Boolean.TRUE.equals(row[0])) {
                        row[0] = shapes.read(number);
                        return row;
                    }
                    monitor.report(Problem.info("deleted_row", "A row that is marked as deleted is passed over.")
                            .at(parts.label() + ", feature " + number));
                }
                return null;
            }

            @Override
            public long number() {
                return number;
            }

            @Override
            public void close() {
                table.close();
            }
        };
    }

    private DbaseReader table() throws IOException {
        Path file = parts.require("dbf", "attributes");
        if (charset == null) {
            DbaseReader.checkWhole(file, parts.label("dbf"));
            charset = CodePage.of(file, parts, monitor);
        }
        return new DbaseReader(file, parts.label("dbf"), charset, monitor);
    }
}
