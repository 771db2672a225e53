package org.clearmain.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.clearmain.gis.PointFile;
import org.clearmain.gis.Role;
import org.clearmain.gis.StudyRequest;
import org.clearmain.impact.IncidentKind;
import org.clearmain.impact.IncidentSizes;
import org.clearmain.task.InputException;
import org.clearmain.units.ClockTime;
import org.clearmain.units.Quantity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which incidents are tried, how large they are, and how often they happen. */
final class IncidentOptions {
    @Option(
            names = "--incidents",
            paramLabel = "KIND",
            split = ",",
            description = "Any of burst, closure and draw (all; draws need --hydrants).")
    private List<IncidentKind> kinds = new ArrayList<>();

    @Dialog(label = "Start times")
    @Option(
            names = "--times",
            paramLabel = "HH:MM",
            split = ",",
            description = "Equally likely starts (the times of least, median and greatest demand, weighted 1, 2, 1).")
    private List<String> times = new ArrayList<>();

    @Option(
            names = "--hole",
            paramLabel = "SIZE",
            description = "A burst's diameter, as 50mm or as a share of the bore (25%%, our assumption).")
    private @Nullable String hole;

    @Option(
            names = "--burst-duration",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "How long it runs (2h, our assumption).")
    private double burstSeconds = IncidentSizes.ASSUMED.burstSeconds();

    @Option(
            names = "--closure-duration",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "How long a repair keeps valves shut (4h, our assumption).")
    private double closureSeconds = IncidentSizes.ASSUMED.closureSeconds();

    @Option(
            names = "--draw-flow",
            paramLabel = "FLOW",
            converter = Converters.Flow.class,
            description = "From a hydrant (15L/s, our assumption).")
    private double drawFlow = IncidentSizes.ASSUMED.drawFlow();

    @Option(
            names = "--draw-duration",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "How long it is drawn (30min, our assumption).")
    private double drawSeconds = IncidentSizes.ASSUMED.drawSeconds();

    @Option(
            names = "--draw-rate",
            paramLabel = "N",
            converter = Converters.Plain.class,
            description = "Draws a year at each hydrant (0.1, our assumption).")
    private double drawsPerYear = IncidentSizes.ASSUMED.drawsPerYear();

    @Option(
            names = "--burst-rate",
            paramLabel = "N|COLUMN",
            description = "Bursts for each 100 km a year (by material and size, from the City of Kitchener's records).")
    private @Nullable String burstRate;

    @Dialog(label = "Past breaks", is = Dialog.Content.POINTS)
    @Option(names = "--breaks", paramLabel = "FILE", description = "Dated points of past breaks, to fit rates to.")
    private @Nullable Path breaks;

    @Option(names = "--break-layer", paramLabel = "NAME", description = "Their layer, where the file has several.")
    private @Nullable String breakLayer;

    @Dialog(label = "Break columns")
    @Option(names = "--break-field", paramLabel = "date=COLUMN", description = "The column of their dates.")
    private Map<String, String> breakFields = new LinkedHashMap<>();

    /** Adds the past breaks, and any column of rates. */
    StudyRequest applyTo(StudyRequest start) {
        StudyRequest request = PointOptions.adding(start, PointFile.Kind.BREAKS, breaks, breakLayer, breakFields);
        return burstRate == null || Converters.isNumber(burstRate)
                ? request
                : request.withColumn(Role.BURST_RATE, burstRate);
    }

    Set<IncidentKind> kinds(boolean hasHydrants) {
        if (kinds.contains(IncidentKind.DRAW) && !hasHydrants) {
            throw new InputException("Draws need the hydrants. Name them with --hydrants.");
        }
        return kinds.isEmpty() ? EnumSet.allOf(IncidentKind.class) : EnumSet.copyOf(kinds);
    }

    /** In seconds from midnight. */
    List<Double> times() {
        return times.stream()
                .map(time -> ScenarioOptions.naming("--times", () -> ClockTime.parse(time)))
                .toList();
    }

    IncidentSizes sizes() {
        OptionalDouble diameter = OptionalDouble.empty();
        double share = IncidentSizes.ASSUMED.holeShare();
        String size = hole;
        if (size != null && size.strip().endsWith("%")) {
            share = Converters.number("--hole", size, "%") / 100;
        } else if (size != null) {
            diameter = OptionalDouble.of(ScenarioOptions.naming("--hole", () -> Quantity.LENGTH.parse(size)));
        }
        return new IncidentSizes(diameter, share, burstSeconds, closureSeconds, drawFlow, drawSeconds, drawsPerYear);
    }

    OptionalDouble burstRate() {
        if (burstRate == null || !Converters.isNumber(burstRate)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Double.parseDouble(burstRate));
    }
}
