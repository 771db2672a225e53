package org.clearmain.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.clearmain.units.Figures;
import org.jspecify.annotations.Nullable;

/** Writes CSV in UTF-8, with commas and decimal points in every locale. */
public final class CsvWriter implements Closeable {
    /** What a spreadsheet would take for a formula, behind any apostrophes that already guard it. */
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\t\r].*", Pattern.DOTALL);

    private static final int DIGITS = 10;

    private final CSVPrinter printer;

    public CsvWriter(Path file, List<String> header) throws IOException {
        this(Files.newBufferedWriter(file), header);
    }

    public CsvWriter(Appendable out, List<String> header) throws IOException {
        printer = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get().print(out);
        row(header);
    }

    /** Null and NaN are left blank. Text that would run as a formula gets an apostrophe, which {@link Csv} takes off. */
    public void row(List<? extends @Nullable Object> cells) throws IOException {
        for (Object cell : cells) {
            printer.print(written(cell));
        }
        printer.println();
    }

    public void row(@Nullable Object... cells) throws IOException {
        row(Arrays.asList(cells));
    }

    @Override
    public void close() throws IOException {
        printer.close();
    }

    static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    private static @Nullable Object written(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return number.isNaN() ? null : Figures.significant(number, DIGITS);
        }
        return cell instanceof String text && FORMULA.matcher(text).matches() ? "'" + text : cell;
    }
}
