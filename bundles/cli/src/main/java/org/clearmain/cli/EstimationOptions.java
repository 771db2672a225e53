package org.clearmain.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.clearmain.gis.Estimation;
import org.clearmain.gis.PointFile;
import org.clearmain.gis.StudyRequest;
import org.clearmain.impact.Population;
import org.clearmain.task.InputException;
import org.clearmain.units.Si;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that tell an estimate what is known. */
final class EstimationOptions {
    @Dialog(is = Dialog.Content.POINTS)
    @Option(
            names = "--sources",
            paramLabel = "FILE",
            description = "For an estimate: points where water enters (guessed).")
    private @Nullable Path sources;

    @Option(names = "--source-layer", paramLabel = "NAME", description = "Their layer, where the file has several.")
    private @Nullable String sourceLayer;

    @Dialog(label = "Source columns")
    @Option(names = "--source-field", paramLabel = "id=COLUMN", description = "The column that names them.")
    private Map<String, String> sourceFields = new LinkedHashMap<>();

    @Dialog(label = "Mean demand")
    @Option(
            names = "--demand",
            paramLabel = "FLOW",
            converter = Converters.Flow.class,
            description = "The daily mean of all the mains, such as 3ML/d (0.75 L/s a km).")
    private @Nullable Double demand;

    @Option(
            names = "--population",
            paramLabel = "N",
            converter = Converters.Plain.class,
            description = "The people supplied, in place of --demand.")
    private @Nullable Double population;

    @Dialog(label = "Litres a head")
    @Option(
            names = "--per-head",
            paramLabel = "LITRES",
            description = "What one person uses in a day (150, our assumption).")
    private @Nullable String perHead;

    @Dialog(label = "Joining tolerance")
    @Option(
            names = "--tolerance",
            paramLabel = "LENGTH",
            converter = Converters.Length.class,
            description = "How near a loose end must be to a main to join it (0.5m).")
    private @Nullable Double tolerance;

    @Option(
            names = "--head-slope",
            paramLabel = "M/KM",
            description = "How far the heads of feeds differ, for each km between them (1).")
    private @Nullable String headSlope;

    boolean isGiven() {
        return !sourceFields.isEmpty()
                || Stream.of(sources, sourceLayer, demand, population, tolerance, headSlope)
                        .anyMatch(Objects::nonNull);
    }

    /** In m³/s. */
    double perHead() {
        return perHead == null
                ? Population.USUAL_PER_HEAD
                : Population.checkedPerHead(
                        Converters.number("--per-head", perHead, "L(/d(ay)?)?") * Si.LITRE / Si.DAY);
    }

    /** For a command that does not count people from demand. */
    void refuseIdlePerHead() {
        if (perHead != null && population == null) {
            throw new InputException("--per-head needs --population.");
        }
    }

    StudyRequest applyTo(StudyRequest request, @Nullable String profile) {
        Estimation known = withDemand(Estimation.DEFAULT);
        known = profile == null ? known : known.withProfile(profile);
        known = tolerance == null ? known : known.withTolerance(tolerance);
        known = headSlope == null
                ? known
                : known.withHeadSlope(Converters.number("--head-slope", headSlope, "m/km") / 1000);
        return PointOptions.adding(
                request.withEstimation(known), PointFile.Kind.SOURCES, sources, sourceLayer, sourceFields);
    }

    private Estimation withDemand(Estimation known) {
        if (population == null) {
            return demand == null ? known : known.withDemand(demand);
        }
        if (demand != null) {
            throw new InputException("Give --demand or --population, but not both.");
        }
        if (population <= 0) {
            throw new InputException("--population must be above 0.");
        }
        return known.withDemand(population * perHead());
    }
}
