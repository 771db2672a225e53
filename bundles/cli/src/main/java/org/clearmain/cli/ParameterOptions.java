package org.clearmain.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clearmain.gis.ParameterFiles;
import org.clearmain.parameters.Origin;
import org.clearmain.parameters.Overrides;
import org.clearmain.parameters.ParameterRules;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.wall.Vcdm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that replace the default parameters of the VCDM. */
final class ParameterOptions {
    @Dialog(label = "Parameter file")
    @Option(
            names = "--parameters",
            paramLabel = "X.csv",
            description = "Parameters by class or by pipe, as calibrate and learn write them.")
    private @Nullable Path file;

    @Option(
            names = "--alpha",
            paramLabel = "N",
            converter = Converters.Plain.class,
            description = "Material in a full wall, in NTU.m per Pa, for every pipe. Alone, it means no tau-max.")
    private @Nullable Double alpha;

    @Option(
            names = "--beta-e",
            paramLabel = "N",
            converter = Converters.Plain.class,
            description = "Rate of erosion, 1/Pa/s, for every pipe.")
    private @Nullable Double betaE;

    @Option(
            names = "--accumulation",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "Time for a clean wall to fill, such as 1.5y.")
    private @Nullable Double accumulation;

    @Option(
            names = "--tau-max",
            paramLabel = "PA",
            converter = Converters.Shear.class,
            description = "Strength above which nothing binds, or none.")
    private @Nullable Double tauMax;

    List<Path> inputs() {
        return Stream.ofNullable(file).toList();
    }

    ParameterRules rules(ParameterFiles files, Monitor monitor) {
        if (accumulation != null && !(accumulation > 0)) {
            throw new InputException("--accumulation must be more than 0, such as 1.5y.");
        }
        Overrides everywhere = new Overrides(
                Origin.OPTION,
                alpha,
                betaE,
                accumulation == null ? null : 1 / accumulation,
                tauMax == null && alpha != null ? Double.valueOf(Vcdm.NO_TAU_MAX) : tauMax);
        return (file == null ? ParameterRules.builder() : files.read(file, monitor))
                .forEveryPipe(everywhere)
                .build();
    }
}
