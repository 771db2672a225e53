package org.clearmain.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearmain.calibration.Calibration;
import org.clearmain.calibration.Estimate;
import org.clearmain.cli.CalibratedPipes.Scope;
import org.clearmain.files.CsvWriter;
import org.clearmain.files.Staging;
import org.clearmain.loggers.jobs.CalibratedMain;
import org.clearmain.loggers.jobs.LogCalibrator;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.wall.WallLaws;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Fits a wall law to logged turbidity, or the VCDM to an old PODDS calibration. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "calibrate",
        description = "Fit a main's parameters to its flow and turbidity logs.",
        footer = {
            "  clearmain calibrate --flows log.csv --diameter 300mm --roughness 2mm --length 6.4km \\",
            "      --observed turbidity.csv --pipe-id TM1 --out parameters.csv --report calibration.html",
            "",
            "The table is a parameters file, for --parameters."
        })
public final class CalibrateCommand extends Subcommand {

    private final TrunkServices services;
    private final LogCalibrator calibrator;

    @Mixin
    private TrunkOptions options = new TrunkOptions();

    @Dialog(label = "Observed turbidity", usual = true)
    @Option(names = "--observed", paramLabel = "X.csv", description = "Turbidity at the outlet (in the flow log).")
    private @Nullable Path observed;

    @Option(names = "--observed-column", paramLabel = "NAME", description = "Its column or meter, if it has several.")
    private @Nullable String observedColumn;

    @Dialog(label = "From PODDS")
    @Option(
            names = "--from-podds",
            paramLabel = "NAME=N",
            split = ",",
            description = "Fit to what PODDS gives with these values, instead of to observations.")
    private List<String> podds = new ArrayList<>();

    @Mixin
    private FitOptions fit = new FitOptions();

    @Dialog(label = "Write it for")
    @Option(
            names = "--for",
            paramLabel = "pipe|size|class",
            description =
                    "Write the result for the --pipe-id, for its material at its size, or for its whole material (pipe, or else class).")
    private @Nullable Scope scope;

    @Mixin
    private TableDestination destination = new TableDestination();

    @Dialog(label = "Seasons output")
    @Option(
            names = "--seasons-out",
            paramLabel = "X.csv",
            description = "The seasons' periods, for --accumulation-series.")
    private @Nullable Path seasonsOut;

    @Dialog(label = "Series output", is = Dialog.Content.WRITTEN)
    @Option(names = "--series", paramLabel = "X.csv", description = "Observed and predicted turbidity, as a table.")
    private @Nullable Path series;

    @Activate
    public CalibrateCommand(@Reference TrunkServices services, @Reference LogCalibrator calibrator) {
        this.services = services;
        this.calibrator = calibrator;
    }

    @Override
    Summary run(Monitor monitor) {
        check();
        ProblemLog log = new ProblemLog(monitor);
        TrunkInput input = options.read(services, withoutStartingPoints(log));
        // Before the search, so that a refusal does not wait for it.
        Optional<CalibratedPipes> pipes = scope != null
                        || (destination.wantsTable()
                                && input.trunk().model().law().name().equals(WallLaws.DEFAULT))
                ? Optional.of(
                        CalibratedPipes.of(scope, options.main(), input.trunk().reaches()))
                : Optional.empty();
        CalibratedMain fitted = calibrate(input, log);
        Calibration calibration = fitted.calibration();
        Map<Path, Staging.Content> others = new LinkedHashMap<>();
        if (seasonsOut != null) {
            others.put(
                    seasonsOut,
                    file -> services.files.writeAccumulation(
                            calibration.seasonalYears().orElseThrow(), file));
        }
        if (series != null) {
            others.put(series, file -> ComparedSeries.write(calibration.observed(), calibration.predicted(), file));
        }
        List<Path> written = destination.write(
                input.files(),
                file -> writeParameters(fitted, pipes, file),
                () -> reports().trunk().calibration(calibration, fitted.flows(), input.subject(), fitted.problems()),
                others);
        Summary summary = CalibrationSummary.of(calibration, units());
        if (destination.wantsTable() && calibration.parameters().isPresent()) {
            summary.line("The parameters are for %s.", pipes.orElseThrow().describe());
        }
        return summary.wrote(written);
    }

    private void check() {
        destination.check();
        Stream.of(seasonsOut, series).filter(Objects::nonNull).forEach(TableDestination::checkTable);
        if (seasonsOut != null && !fit.hasSeasons()) {
            throw new InputException("--seasons-out needs --seasons.");
        }

        if (!podds.isEmpty() && (observed != null || observedColumn != null)) {
            throw new InputException("--from-podds takes the place of --observed. Give one.");
        }
    }

    private CalibratedMain calibrate(TrunkInput input, ProblemLog problems) {
        LogCalibrator.Request request = new LogCalibrator.Request(
                input.trunk(),
                input.flows(),
                input.logs(),
                fit.read(input, typedOptions().keySet()),
                problems);
        return podds.isEmpty()
                ? calibrator.calibrate(request, observed, observedColumn)
                : calibrator.match(request, LawOptions.with(services.laws.named("podds"), podds));
    }

    /** Parameter files hold only the VCDM's, so another law gets a table of its estimates. */
    private void writeParameters(CalibratedMain fitted, Optional<CalibratedPipes> pipes, Path file) throws IOException {
        if (fitted.calibration().parameters().isEmpty()) {
            try (CsvWriter out = new CsvWriter(file, List.of("coefficient", "value", "low", "high", "status"))) {
                for (Estimate estimate : fitted.calibration().estimates()) {
                    out.row(
                            estimate.coefficient().name(),
                            estimate.status() == Estimate.Status.UNDETERMINED ? null : estimate.value(),
                            estimate.low(),
                            estimate.high(),
                            estimate.status().name().toLowerCase(Locale.ROOT));
                }
            }
        } else {
            pipes.orElseThrow().write(fitted, services.parameters, file);
        }
    }

    /** The default parameters and the full wall are only where a calibration starts, so notices of them would mislead. */
    private static Monitor withoutStartingPoints(Monitor monitor) {
        return new Monitor() {
            @Override
            public void report(Problem problem) {
                if (!List.of(TrunkInput.DEFAULTS, TrunkInput.FULL_WALL).contains(problem.code())) {
                    monitor.report(problem);
                }
            }

            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
    }
}
