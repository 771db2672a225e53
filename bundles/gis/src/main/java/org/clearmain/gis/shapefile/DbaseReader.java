package org.clearmain.gis.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.linuxense.javadbf.DBFDataType;
import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFReader;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.regex.Pattern;
import org.clearmain.gis.store.Limits;
import org.clearmain.gis.store.Schema;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.jspecify.annotations.Nullable;

/** Reads a .dbf through JavaDBF, but parses numbers and dates itself, so that one bad cell spoils nothing else. */
final class DbaseReader implements AutoCloseable {
    /** Longer whole numbers might not fit in a long. */
    private static final int LONG_DIGITS = 18;

    private static final int INT_DIGITS = 9;

    /** Blank, or one of the ways in which programs write null: stars, or a date of zeros. */
    private static final Pattern NULL = Pattern.compile("[*?]*|0{8}");

    private final String label;
    private final Monitor monitor;
    private final DBFReader reader;
    private String place = "";

    DbaseReader(Path file, String label, Charset charset, Monitor monitor) throws IOException {
        this.label = label;
        this.monitor = monitor;
        InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
        try {
            reader = new DBFReader(in, charset, true) {
                @Override
                protected @Nullable Object getFieldValue(DBFField field) throws IOException {
                    return switch (field.getType()) {
                        case CHARACTER -> text(dataInputStream.readNBytes(field.getLength()), charset);
                        case NUMERIC, FLOATING_POINT, DATE ->
                            parsed(field, new String(dataInputStream.readNBytes(field.getLength()), ISO_8859_1).trim());
                        default -> super.getFieldValue(field);
                    };
                }
            };
        } catch (RuntimeException e) {
            in.close();
            throw damaged(label, e);
        }
    }

    /** Refuses a table that is shorter than its header says, or whose rows are not as long as its columns. */
    static void checkWhole(Path file, String label) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(1 << 16)).order(ByteOrder.LITTLE_ENDIAN);
            long rows = Integer.toUnsignedLong(header.getInt(4));
            int rowBytes = header.getChar(10);
            int columnBytes = 1;
            for (int at = 32; header.get(at) != '\r' && at + 32 <= header.getChar(8); at += 32) {
                columnBytes += header.get(at + 11) == 'C' ? header.getChar(at + 16) : header.get(at + 16) & 0xff;
            }
            if (columnBytes != rowBytes) {
                throw damaged(label, new IOException("Columns of " + columnBytes + " bytes in rows of " + rowBytes));
            }
            long whole = Math.max(0, Files.size(file) - header.getChar(8)) / rowBytes;
            if (whole < rows) {
                throw new InputException(label + " is cut short: it has " + whole + " of its "
                        + Figures.count(rows, "row") + ". Copy or export it again.");
            }
            Limits.checkFeatures(rows, label);
        } catch (IndexOutOfBoundsException e) {
            throw damaged(label, e);
        }
    }

    int count() {
        return reader.getRecordCount();
    }

    void describe(Schema schema) {
        for (int i = 1; i < reader.getFieldCount(); i++) {
            DBFField field = reader.getField(i);
            schema.attribute(field.getName().strip(), typeOf(field));
        }
    }

    /** Whether the row is deleted, then its values. */
    @Nullable
    Object[] next(String rowPlace) {
        place = rowPlace;
        try {
            return requireNonNull(reader.nextRecord());
        } catch (RuntimeException e) {
            throw damaged(label, e);
        }
    }

    @Override
    public void close() {
        reader.close();
    }

    private static Class<?> typeOf(DBFField field) {
        return switch (field.getType()) {
            case NUMERIC, FLOATING_POINT -> {
                if (field.getDecimalCount() > 0 || field.getLength() > LONG_DIGITS + 2) {
                    yield Double.class;
                }
                yield field.getLength() > INT_DIGITS ? Long.class : Integer.class;
            }
            case DOUBLE, CURRENCY -> Double.class;
            case LONG, AUTOINCREMENT -> Integer.class;
            case DATE -> java.sql.Date.class;
            case LOGICAL -> Boolean.class;
            default -> String.class;
        };
    }

    private static @Nullable String text(byte[] bytes, Charset charset) {
        int end = bytes.length;
        while (end > 0 && (bytes[end - 1] == ' ' || bytes[end - 1] == 0)) {
            end--;
        }
        return end == 0 ? null : new String(bytes, 0, end, charset);
    }

    private @Nullable Object parsed(DBFField field, String text) {
        boolean isDate = field.getType() == DBFDataType.DATE;
        if (text.isEmpty()
                || ((isDate || text.charAt(0) == '*') && NULL.matcher(text).matches())) {
            return null;
        }
        try {
            return isDate
                    ? java.sql.Date.valueOf(LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE))
                    : number(field, text);
        } catch (NumberFormatException | DateTimeParseException e) {
            monitor.report(Problem.warning(
                            "bad_value",
                            "A value in " + field.getName() + " is not a " + (isDate ? "date" : "number")
                                    + ", and is left empty.")
                    .withValue(text)
                    .at(place));
            return null;
        }
    }

    /** Some programs write fractions in a column of whole numbers, or write their own decimal comma. */
    private static Object number(DBFField field, String text) {
        Class<?> type = typeOf(field);
        if (type == Double.class || !text.chars().allMatch(c -> c == '-' || Character.isDigit(c))) {
            return Double.valueOf(text.replace(',', '.'));
        }
        if (type == Integer.class) {
            return Integer.valueOf(text);
        }
        return Long.valueOf(text);
    }

    private static InputException damaged(String label, Exception cause) {
        return new InputException(label + " is not a dBase table, or is damaged. Export the layer again.", cause);
    }
}
