package org.clearmain.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.clearmain.asset.MaterialClass;
import org.clearmain.asset.Pipe;
import org.clearmain.hydraulics.Friction;
import org.clearmain.loggers.Log;
import org.clearmain.loggers.TrunkFiles;
import org.clearmain.parameters.Origin;
import org.clearmain.parameters.ParameterRules;
import org.clearmain.parameters.Parameters;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.trunk.Reach;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wall.Vcdm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what one main is: its size and material, or its reaches. */
final class MainOptions {
    @Dialog(usual = true)
    @Option(
            names = "--diameter",
            paramLabel = "SIZE",
            converter = Converters.Length.class,
            description = "The bore, such as 300mm.")
    private @Nullable Double diameter;

    @Dialog(usual = true)
    @Option(
            names = "--length",
            paramLabel = "SIZE",
            converter = Converters.Length.class,
            description = "Such as 6.4km.")
    private @Nullable Double length;

    @Dialog(usual = true)
    @Option(
            names = "--roughness",
            paramLabel = "SIZE",
            converter = Converters.Length.class,
            description = "Roughness height, such as 2mm (by material).")
    private @Nullable Double roughness;

    @Dialog(usual = true)
    @Option(
            names = "--material",
            paramLabel = "CLASS",
            description = "unlined_iron, lined or plastic, for the defaults (unknown).")
    private MaterialClass material = MaterialClass.UNKNOWN;

    @Dialog(label = "Main ID")
    @Option(
            names = "--pipe-id",
            paramLabel = "ID",
            split = ",",
            description = "The main's IDs in the inventory and in parameter files.")
    private List<String> ids = new ArrayList<>();

    @Option(
            names = "--reaches",
            paramLabel = "X.csv",
            description = "A chain, with a row for each reach, instead of one main.")
    private @Nullable Path reaches;

    MaterialClass material() {
        return material;
    }

    List<String> ids() {
        return ids;
    }

    Optional<Path> file() {
        return Optional.ofNullable(reaches);
    }

    /** Refuses a main that is not fully given, before any log is read. */
    void check() {
        if (reaches == null
                ? diameter == null || length == null
                : diameter != null || length != null || roughness != null) {
            throw new InputException("Give the main either by --diameter, --length and --roughness, or by --reaches.");
        }
    }

    List<Reach> read(TrunkFiles files, ParameterRules rules, Log takeOffs, Monitor monitor) {
        if (reaches != null) {
            return files.reaches(reaches, material, rules, takeOffs, monitor);
        }
        double bore = requireNonNull(diameter);
        double height = requireNonNullElse(roughness, material.defaultRoughness());
        if (height < 0 || (bore > 0 && height >= bore / 2)) {
            throw new InputException("--roughness must be from 0 to half the diameter. Check the units of both.");
        }
        if (roughness == null) {
            monitor.report(Problem.warning(
                    "default_roughness",
                    "With no --roughness, it is taken as " + Figures.significant(height / Si.MILLIMETRE, 3) + " mm."));
        }
        return List.of(Reach.of(
                requireNonNull(length),
                bore,
                Friction.darcyWeisbach(height, Si.VISCOSITY),
                parameters(rules, ids, material, bore, monitor)));
    }

    /** Those of a main that may be known by any of these IDs, with a bore in metres. */
    static Vcdm parameters(
            ParameterRules rules, List<String> ids, MaterialClass material, double bore, Monitor monitor) {
        String id = ids.stream().filter(rules.pipeIds()::contains).findFirst().orElse("");
        if (id.isEmpty() && !rules.pipeIds().isEmpty()) {
            monitor.report(Problem.warning(
                            "unused_parameters",
                            "Parameters are given by pipe, but none for this main. Name it with --pipe-id.")
                    .withValue(Collections.min(rules.pipeIds())));
        }
        Parameters parameters = rules.resolve(Pipe.withId(id).material(material).build(), bore);
        if (parameters.origin() == Origin.DEFAULT) {
            monitor.report(Problem.info(
                    TrunkInput.DEFAULTS,
                    "The main has the default parameters of its class (" + material.code()
                            + "), which are not a calibration."));
        }
        return parameters.vcdm();
    }
}
