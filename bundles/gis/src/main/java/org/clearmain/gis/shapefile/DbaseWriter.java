package org.clearmain.gis.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.clearmain.gis.Layer;
import org.clearmain.gis.store.Cells;
import org.clearmain.gis.store.LazyFeatures;
import org.clearmain.gis.store.Schema;
import org.clearmain.gis.store.UniqueNames;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * Writes a layer's attributes as a .dbf, with each column as wide as its values need. JavaDBF's writer cuts values
 * without a word, and either holds every row in memory or writes unbuffered.
 */
final class DbaseWriter {
    private static final int NAME_BYTES = 10;
    private static final int TEXT_BYTES = 254;
    private static final int MAX_COLUMNS = 255;

    private final SimpleFeatureCollection features;
    private final List<DbaseColumn> columns = new ArrayList<>();
    private int rows;

    DbaseWriter(Layer layer, Monitor monitor) {
        features = layer.features();
        List<AttributeDescriptor> attributes = Schema.attributesOf(features.getSchema());
        if (attributes.size() > MAX_COLUMNS) {
            throw new InputException("The " + layer.name() + " layer has " + attributes.size()
                    + " fields, and a shapefile holds " + MAX_COLUMNS + ". Write a GeoPackage.");
        }
        List<String> names = new UniqueNames(NAME_BYTES)
                .takeAll(attributes.stream()
                        .map(AttributeDescriptor::getLocalName)
                        .toList());
        for (int i = 0; i < names.size(); i++) {
            DbaseColumn column = new DbaseColumn(attributes.get(i), names.get(i));
            columns.add(column);
            if (!column.name.equals(column.source)) {
                monitor.report(Problem.info(
                                "field_shortened",
                                "A shapefile's names have 10 characters, so a field is written as " + column.name + ".")
                        .withValue(column.source));
            }
        }
        LazyFeatures.forEach(features, feature -> {
            rows++;
            columns.forEach(column -> column.survey(feature, monitor));
        });
    }

    /** A field's name as it is written. */
    String nameOf(String field) {
        return columns.stream()
                .filter(column -> column.source.equals(field))
                .map(column -> column.name)
                .findFirst()
                .orElse(field);
    }

    void write(Path file) throws IOException {
        int rowBytes = 1 + columns.stream().mapToInt(DbaseColumn::width).sum();
        ByteBuffer header = ByteBuffer.allocate(32 * (columns.size() + 1) + 1).order(ByteOrder.LITTLE_ENDIAN);
        // dBase III, dated 2000-01-01 so that the same layer always gives the same bytes.
        header.put(new byte[] {3, 100, 1, 1})
                .putInt(rows)
                .putChar((char) header.capacity())
                .putChar((char) rowBytes);
        for (int i = 0; i < columns.size(); i++) {
            DbaseColumn column = columns.get(i);
            int at = 32 * (i + 1);
            header.put(at, column.name.getBytes(UTF_8)).put(at + 11, (byte) column.type);
            header.put(at + 16, (byte) column.width()).put(at + 17, (byte) column.decimals());
        }
        header.put(header.capacity() - 1, (byte) '\r');
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            out.write(header.array());
            byte[] row = new byte[rowBytes];
            LazyFeatures.forEach(features, feature -> {
                Arrays.fill(row, (byte) ' ');
                int at = 1;
                for (DbaseColumn column : columns) {
                    byte[] cell = column.cell(feature);
                    System.arraycopy(
                            cell, 0, row, column.type == 'N' ? at + column.width() - cell.length : at, cell.length);
                    at += column.width();
                }
                out.write(row);
            });
            out.write(0x1a);
        }
    }

    /** A column keeps its type unless it holds a value of another, as a GeoPackage's may. Then it becomes text. */
    private static final class DbaseColumn {
        private static final int REAL_BYTES = 24;
        private static final int REAL_DECIMALS = 15;

        private final String source;
        private final String name;
        private char type;
        private boolean fractional;
        private int longest = 1;

        DbaseColumn(AttributeDescriptor attribute, String name) {
            this.name = name;
            source = attribute.getLocalName();
            type = typeOf(attribute.getType().getBinding());
            fractional = isFractional(attribute.getType().getBinding());
        }

        void survey(SimpleFeature feature, Monitor monitor) {
            Object value = feature.getAttribute(source);
            if (value == null) {
                return;
            }
            type = typeOf(value.getClass()) == type ? type : 'C';
            fractional |= isFractional(value.getClass());
            String text = Cells.written(value);
            int bytes = text.getBytes(UTF_8).length;
            longest = Math.max(longest, Math.min(TEXT_BYTES, bytes));
            if (bytes > TEXT_BYTES) {
                monitor.report(Problem.warning(
                                "text_cut",
                                "A shapefile holds 254 bytes of text, so a value of " + source
                                        + " is cut. A GeoPackage keeps it.")
                        .withValue(text)
                        .at(feature.getID()));
            }
        }

        int width() {
            return switch (type) {
                case 'D' -> 8;
                case 'L' -> 1;
                case 'N' -> fractional ? Math.max(longest, REAL_BYTES) : Math.max(longest, 9);
                default -> longest;
            };
        }

        int decimals() {
            return type == 'N' && fractional ? REAL_DECIMALS : 0;
        }

        byte[] cell(SimpleFeature feature) {
            Object value = feature.getAttribute(source);
            if (value == null || (type == 'N' && !Double.isFinite(((Number) value).doubleValue()))) {
                return new byte[0];
            }
            String text =
                    switch (type) {
                        case 'D' -> value.toString().replace("-", "");
                        case 'L' -> value.equals(true) ? "T" : "F";
                        default -> Cells.written(value);
                    };
            return UniqueNames.cut(text, width()).getBytes(UTF_8);
        }

        private static char typeOf(Class<?> binding) {
            if (Number.class.isAssignableFrom(binding)) {
                return 'N';
            }
            return binding == java.sql.Date.class ? 'D' : binding == Boolean.class ? 'L' : 'C';
        }

        private static boolean isFractional(Class<?> binding) {
            return binding == Double.class || binding == Float.class || binding == BigDecimal.class;
        }
    }
}
