package org.clearmain.cli;

import org.clearmain.calibration.EventCriteria;
import org.clearmain.task.InputException;
import picocli.CommandLine.Option;

/** The options that say what counts as an event in a flow log. */
final class FindingOptions {
    @Option(
            names = "--window",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "An event passes the highest shear of this long before (14d).")
    private double window = EventCriteria.DEFAULT.window();

    @Option(
            names = "--turnovers",
            paramLabel = "N",
            converter = Converters.Plain.class,
            description = "It lasts until the water is replaced this often (5).")
    private double turnovers = EventCriteria.DEFAULT.turnovers();

    @Option(names = "--drop-lone", description = "Take one high reading that falls straight back for a fault.")
    private boolean dropsLonePoints;

    @Option(
            names = "--min-rise",
            paramLabel = "PERCENT",
            description = "Keep only events that pass it by this much, such as 10%% (0%%).")
    private String leastRise = "0%";

    EventCriteria read() {
        if (!leastRise.matches("\\+?\\d*\\.?\\d+ ?%")) {
            throw new InputException("--min-rise cannot be '" + leastRise + "'. Write it like 10%.");
        }
        EventCriteria options = EventCriteria.DEFAULT
                .withWindow(window)
                .withTurnovers(turnovers)
                .withLeastRise(Double.parseDouble(leastRise.replace("%", "")) / 100);
        return dropsLonePoints ? options.withoutLonePoints() : options;
    }
}
