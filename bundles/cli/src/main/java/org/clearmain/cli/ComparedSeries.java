package org.clearmain.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.clearmain.files.CsvWriter;
import org.clearmain.series.Series;

/** A table of observed and predicted values. */
final class ComparedSeries {
    private ComparedSeries() {}

    static void write(Series observed, Series predicted, Path file) throws IOException {
        try (CsvWriter out = new CsvWriter(file, List.of("time", "observed", "predicted"))) {
            for (int i = 0; i < observed.size(); i++) {
                out.row(observed.timeline().format(observed.time(i)), observed.value(i), predicted.value(i));
            }
        }
    }
}
