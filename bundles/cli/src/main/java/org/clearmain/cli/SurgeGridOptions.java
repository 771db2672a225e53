package org.clearmain.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clearmain.surge.FlowModel;
import org.clearmain.surge.SurgeOptions;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a surge is solved. */
final class SurgeGridOptions {
    private static final Pattern GRID = Pattern.compile("(\\d{1,6})(?:[xX×](\\d{1,6}))?");

    @Option(
            names = "--dimensions",
            paramLabel = "1|2",
            description = "The model for the table and the summary (1). A report has both.")
    private int dimensions = 1;

    @Option(
            names = "--grid",
            paramLabel = "N[xM]",
            description = "Reaches, and cylinders in 2-D, such as 400x300 (4 m reaches, 60 cylinders).")
    private @Nullable String grid;

    @Option(
            names = "--report-step",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "Even rows, instead of rows that are closest at the start.")
    private @Nullable Double reportStep;

    @Option(
            names = "--beta",
            paramLabel = "N",
            converter = Converters.Plain.class,
            description = "Of the 2-D eddy viscosity. More stands for a rougher wall (0.19).")
    private @Nullable Double beta;

    @Option(
            names = "--schmidt",
            paramLabel = "N",
            converter = Converters.Plain.class,
            description = "The turbulent Schmidt number in 2-D (1).")
    private @Nullable Double schmidt;

    @Option(
            names = "--diffusivity",
            paramLabel = "M2/S",
            converter = Converters.Plain.class,
            description = "The molecular diffusivity in 2-D (1e-9).")
    private @Nullable Double diffusivity;

    int dimensions() {
        return dimensions;
    }

    FlowModel model() {
        return switch (dimensions) {
            case 1 -> FlowModel.ONE_DIMENSIONAL;
            case 2 -> FlowModel.TWO_DIMENSIONAL;
            default -> throw new InputException("--dimensions must be 1 or 2, not " + dimensions + ".");
        };
    }

    /** A report has the 2-D model whichever is chosen. */
    void warnOfUnused(boolean isReported, Monitor monitor) {
        boolean hasCylinders = grid != null && !grid.strip().matches("\\d*");
        if (dimensions == 1
                && !isReported
                && (beta != null || schmidt != null || diffusivity != null || hasCylinders)) {
            monitor.report(
                    Problem.warning(
                            "unused_options",
                            "--beta, --schmidt, --diffusivity and the cylinders of --grid have no effect in 1-D. Add --dimensions 2."));
        }
    }

    SurgeOptions applyTo(SurgeOptions plain) {
        SurgeOptions options = reportStep == null ? plain : plain.withReportStep(reportStep);
        options = beta == null ? options : options.withBeta(beta);
        options = schmidt == null ? options : options.withSchmidt(schmidt);
        options = diffusivity == null ? options : options.withDiffusivity(diffusivity);
        if (grid == null) {
            return options;
        }
        Matcher parts = GRID.matcher(grid.strip());
        if (!parts.matches()) {
            throw new InputException(
                    "--grid cannot be '" + grid + "'. Write it like 400, or like 400x300 with cylinders.");
        }
        options = options.withReaches(Integer.parseInt(parts.group(1)));
        return parts.group(2) == null ? options : options.withCylinders(Integer.parseInt(parts.group(2)));
    }
}
