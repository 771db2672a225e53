package org.clearmain.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.clearmain.files.InputFile;
import org.clearmain.files.Staging;
import org.clearmain.gis.GisFiles;
import org.clearmain.gis.Output;
import org.clearmain.report.catalogue.Reports;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.wording.DisplayUnits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a command's layers and report go. */
final class Destination {
    @Dialog(label = "Results", usual = true)
    @Option(
            names = "--out",
            paramLabel = "X.gpkg|X.shp",
            description = "The layers. An existing GeoPackage, even the source, keeps all else that it holds.")
    private @Nullable Path out;

    @Dialog(usual = true)
    @Option(names = "--report", paramLabel = "X.html", description = "A report on one page.")
    private @Nullable Path report;

    @Mixin
    private TileOptions tiles = new TileOptions();

    Destination() {}

    Destination(@Nullable Path out, @Nullable Path report, TileOptions tiles) {
        this.out = out;
        this.report = report;
        this.tiles = tiles;
    }

    Reports reports(DisplayUnits units) {
        return new Reports(tiles.display(units));
    }

    /** Refuses what could not be written, before the work starts. */
    void check(GisFiles files) {
        if (out != null) {
            files.checkTarget(out);
        }
        if (report != null) {
            checkReport(report);
        }
        if (tiles.address().isPresent() && report == null) {
            throw new InputException("--tiles is for the map of a report. Add --report.");
        }
    }

    /** The name guards against a slip that would overwrite data with a page. */
    static void checkReport(Path file) {
        if (!InputFile.extension(file).matches("html?")) {
            throw new InputException("The report is a web page. End its name in .html, not as in " + file + ".");
        }
        Staging.checkReplaceable(file);
    }

    /** Writes whatever was asked for, together or not at all, and gives the files. */
    Written write(Output output, Supplier<String> html, GisFiles files, Monitor monitor) {
        Output whole = report == null
                ? output
                : output.withFile(report, temporary -> Files.writeString(temporary, html.get()));
        if (out != null) {
            return new Written(files.write(whole, out, monitor), whole.layers());
        }
        monitor.report(Problem.warning("no_output", "No layers are written. Name a file for them with --out."));
        try (Staging staging = new Staging(whole.inputs())) {
            whole.files().forEach((file, content) -> staging.write(file, content::writeTo));
            staging.commit();
        }
        return new Written(List.copyOf(whole.files().keySet()), List.of());
    }
}
