package org.clearmain.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.clearmain.calibration.Estimate;
import org.clearmain.calibration.RoughnessFitter;
import org.clearmain.loggers.LogReader;
import org.clearmain.loggers.Measure;
import org.clearmain.loggers.jobs.OpenLogs;
import org.clearmain.report.answer.FitAnswers;
import org.clearmain.series.Series;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.ProblemLog;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Roughness and bore from logged pressures and flow. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "roughness",
        description = "Fit a main's roughness and bore to logged pressures and flow.",
        footer = {
            "  clearmain roughness --flows log.csv --diameter 320mm --length 6.4km \\",
            "      --inlet-column p_in --outlet-column p_out --report roughness.html",
            "",
            "The table has time,observed,predicted: the drop in pressure, in metres."
        })
public final class RoughnessCommand extends Subcommand {
    private final LogReader reader;
    private final RoughnessFitter fitter;

    @Dialog(label = "Flow log")
    @Option(names = "--flows", paramLabel = "X.csv", required = true, description = "The flow log.")
    private @Nullable Path flows;

    @Option(names = "--flow-column", paramLabel = "NAME", description = "Its column or meter, if it has several.")
    private @Nullable String flowColumn;

    @Option(names = "--inlet", paramLabel = "X.csv", description = "Pressure upstream (in the flow log).")
    private @Nullable Path inlet;

    @Option(names = "--inlet-column", paramLabel = "NAME", description = "Its column or meter.")
    private @Nullable String inletColumn;

    @Option(names = "--outlet", paramLabel = "X.csv", description = "Pressure downstream (in the flow log).")
    private @Nullable Path outlet;

    @Option(names = "--outlet-column", paramLabel = "NAME", description = "Its column or meter.")
    private @Nullable String outletColumn;

    @Option(
            names = "--diameter",
            paramLabel = "SIZE",
            required = true,
            converter = Converters.Length.class,
            description = "The bore when new, such as 320mm.")
    private double diameter;

    @Option(
            names = "--length",
            paramLabel = "SIZE",
            required = true,
            converter = Converters.Length.class,
            description = "Between the loggers.")
    private double length;

    @Option(
            names = "--fall",
            paramLabel = "SIZE",
            converter = Converters.Length.class,
            description = "Height of the inlet's logger above the outlet's (fitted).")
    private @Nullable Double fall;

    @Mixin
    private LogFormatOptions format = new LogFormatOptions();

    @Mixin
    private TableDestination destination = new TableDestination();

    @Activate
    public RoughnessCommand(@Reference LogReader reader, @Reference RoughnessFitter fitter) {
        this.reader = reader;
        this.fitter = fitter;
    }

    @Override
    Summary run(Monitor monitor) {
        destination.check();
        ProblemLog log = new ProblemLog(monitor);
        OpenLogs logs = new OpenLogs(reader, format.read(), log);
        Path file = requireNonNull(flows);
        Series flow = logs.series(file, Measure.FLOW, flowColumn);
        Series above = logs.series(requireNonNullElse(inlet, file), Measure.PRESSURE, inletColumn);
        Series below = logs.series(requireNonNullElse(outlet, file), Measure.PRESSURE, outletColumn);
        if (above.name().equals(below.name())) {
            throw new InputException(above.name()
                    + " is taken as the pressure at both ends. Name each, with --inlet and --outlet or their columns.");
        }
        RoughnessFitter.Result result = fitter.fit(
                length,
                diameter,
                flow,
                above,
                below,
                fall == null ? OptionalDouble.empty() : OptionalDouble.of(fall),
                log);
        List<Path> written = destination.write(
                logs.files(),
                table -> ComparedSeries.write(result.observed(), result.predicted(), table),
                () -> reports().trunk().roughness(result, String.valueOf(file.getFileName()), log.problems()),
                Map.of());
        return summary(result).wrote(written);
    }

    private Summary summary(RoughnessFitter.Result result) {
        Estimate roughness = result.roughness();
        boolean isKnown = roughness.status() == Estimate.Status.FITTED;
        Summary summary = Summary.answering(new FitAnswers(units()).roughness(result));
        if (isKnown) {
            summary.line(
                            "The fall is %s, from %s.",
                            units().level().text(result.fall().value()),
                            Figures.count(result.fit().count(), "reading"))
                    .line(
                            "For trunk and calibrate: --diameter %smm --roughness %smm",
                            millimetres(result.bore()), millimetres(roughness.value()));
        }
        return summary.put("roughness_mm", isKnown ? roughness.value() / Si.MILLIMETRE : Double.NaN)
                .put("roughness_low_mm", roughness.low() / Si.MILLIMETRE)
                .put("roughness_high_mm", roughness.high() / Si.MILLIMETRE)
                .put("bore_mm", isKnown ? result.bore() / Si.MILLIMETRE : Double.NaN)
                .put("fall_m", isKnown ? result.fall().value() : Double.NaN)
                .put("nse", result.fit().nse());
    }

    private static String millimetres(double metres) {
        return Figures.significant(metres / Si.MILLIMETRE, 4);
    }
}
