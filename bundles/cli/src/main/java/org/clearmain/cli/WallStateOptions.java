package org.clearmain.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.clearmain.files.InputFile;
import org.clearmain.gis.GisFiles;
import org.clearmain.gis.ParameterFiles;
import org.clearmain.state.WallOptions;
import org.clearmain.task.Monitor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that decide each pipe's wall on the as-of date. */
final class WallStateOptions {
    @Mixin
    private ParameterOptions parameters = new ParameterOptions();

    @Dialog(usual = true)
    @Option(names = "--as-of", paramLabel = "DATE", description = "The day for which to work out the risk (today).")
    private LocalDate asOf = LocalDate.now(ZoneId.systemDefault());

    @Dialog(label = "Cleaned on")
    @Option(names = "--cleaned", paramLabel = "DATE", description = "A cleaning date for pipes that have none.")
    private @Nullable LocalDate cleaned;

    @Dialog(label = "Earlier output")
    @Option(names = "--state", paramLabel = "X.gpkg", description = "An earlier output to go on from.")
    private @Nullable Path state;

    /** The files that these options name, for the record of the run. */
    List<Path> inputs() {
        return Stream.concat(
                        parameters.inputs().stream(),
                        Stream.ofNullable(state)
                                .filter(Files::isRegularFile)
                                .filter(file -> InputFile.extension(file).equals("gpkg")))
                .toList();
    }

    WallOptions read(GisFiles files, ParameterFiles parameterFiles, Monitor monitor) {
        WallOptions options = WallOptions.asOf(asOf).withRules(parameters.rules(parameterFiles, monitor));
        if (cleaned != null) {
            options = options.withCleaned(cleaned);
        }
        return state == null ? options : options.withStored(files.readWalls(state));
    }
}
