package org.clearmain.gis.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clearmain.files.Column;
import org.clearmain.files.Csv;
import org.clearmain.files.CsvWriter;
import org.clearmain.files.InputFile;
import org.clearmain.files.Row;
import org.clearmain.gis.Layer;
import org.clearmain.gis.store.FileLayer;
import org.clearmain.gis.store.FileStore;
import org.clearmain.gis.store.LazyFeatures;
import org.clearmain.gis.store.Schema;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.jspecify.annotations.Nullable;

/** A CSV of attributes, as a data store with one table. */
public final class CsvLayers {
    /** A code such as 007 or 1e5 would not survive as a number. */
    private static final Pattern CODE = Pattern.compile("0\\d.*|\\+.*|.*\\d[eE]\\d+|\\d{16,}");

    private static final Pattern ID_NAME = Pattern.compile(".*(id|ref|name|label|code|tag|no|pipe|link|asset|model)");

    private CsvLayers() {}

    public static FileStore open(Path file, Monitor monitor) {
        Csv csv = Csv.read(file, monitor);
        Schema schema = new Schema(InputFile.stem(file));
        List<@Nullable Object[]> rows = Stream.<@Nullable Object[]>generate(
                        () -> new Object[csv.columns().size()])
                .limit(csv.rows().size())
                .toList();
        for (Column column : csv.columns()) {
            boolean numeric = isNumeric(csv, column);
            schema.attribute(column.heading(), numeric ? Double.class : String.class);
            for (int i = 0; i < rows.size(); i++) {
                Row row = csv.rows().get(i);
                if (!row.text(column).isEmpty()) {
                    rows.get(i)[column.index()] =
                            numeric ? (Object) csv.number(row, column).orElseThrow() : row.text(column);
                }
            }
        }
        return new FileStore(
                file,
                List.of(new FileLayer.InMemory(InputFile.stem(file), Void.class, schema.build(), rows)),
                () -> {});
    }

    /** Writes a layer's attributes. */
    public static void write(Layer layer, Path file) throws IOException {
        List<String> names = Schema.attributesOf(layer.features().getSchema()).stream()
                .map(AttributeDescriptor::getLocalName)
                .toList();
        try (CsvWriter out = new CsvWriter(file, names)) {
            LazyFeatures.forEach(
                    layer.features(),
                    feature -> out.row(names.stream().map(feature::getAttribute).toList()));
        }
    }

    /** IDs such as 12.1 and 12.10 are two IDs, so a column that may hold IDs is numbers only if they are all whole. */
    private static boolean isNumeric(Csv csv, Column column) {
        boolean mayBeIds = ID_NAME.matcher(Column.folded(column.name())).matches();
        try {
            return csv.rows().stream()
                    .filter(row -> !row.text(column).isEmpty())
                    .allMatch(row -> {
                        double number = csv.number(row, column).orElseThrow();
                        return !CODE.matcher(row.text(column)).matches() && (number == Math.rint(number) || !mayBeIds);
                    });
        } catch (InputException notANumber) {
            return false;
        }
    }
}
