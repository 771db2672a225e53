package org.clearmain.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clearmain.files.InputFile;
import org.clearmain.files.Staging;
import org.clearmain.task.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command on one main writes its table and its report. */
final class TableDestination {
    @Dialog(label = "Results", usual = true)
    @Option(names = "--out", paramLabel = "X.csv", description = "The results, as a table.")
    private @Nullable Path out;

    @Dialog(usual = true)
    @Option(names = "--report", paramLabel = "X.html", description = "A report on one page.")
    private @Nullable Path report;

    TableDestination() {}

    TableDestination(@Nullable Path out, @Nullable Path report) {
        this.out = out;
        this.report = report;
    }

    boolean wantsTable() {
        return out != null;
    }

    boolean wantsReport() {
        return report != null;
    }

    /** Refuses what could not be written, before the work starts. */
    void check() {
        if (out != null) {
            checkTable(out);
        }
        if (report != null) {
            Destination.checkReport(report);
        }
    }

    /** The name guards against a slip that would overwrite a map or a model with a table. */
    static void checkTable(Path file) {
        if (!InputFile.extension(file).matches("csv|txt|")) {
            throw new InputException("This output is a CSV table. End its name in .csv, not as in " + file + ".");
        }
        Staging.checkReplaceable(file);
    }

    /** Writes whatever was asked for and any other files, together or not at all, and gives their names. */
    List<Path> write(
            List<Path> inputs, Staging.Content table, Supplier<String> html, Map<Path, Staging.Content> others) {
        try (Staging staging = new Staging(inputs)) {
            if (out != null) {
                staging.write(out, table);
            }
            if (report != null) {
                staging.write(report, html.get());
            }
            others.forEach(staging::write);
            staging.commit();
        }
        return Stream.concat(Stream.of(out, report).filter(Objects::nonNull), others.keySet().stream())
                .toList();
    }
}
