package org.clearmain.cli;

import static java.util.Objects.requireNonNullElse;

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
import org.clearmain.calibration.CalibrationOptions;
import org.clearmain.calibration.Calibrator;
import org.clearmain.calibration.Estimate;
import org.clearmain.cli.CalibratedPipes.Scope;
import org.clearmain.files.CsvWriter;
import org.clearmain.files.Staging;
import org.clearmain.loggers.Measure;
import org.clearmain.parameters.Overrides;
import org.clearmain.report.TrunkReport;
import org.clearmain.series.Series;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.trunk.Trunk;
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
    private final Calibrator calibrator;
    private final TrunkReport report;

    @Mixin
    private TrunkOptions options = new TrunkOptions();

    @Option(names = "--observed", paramLabel = "X.csv", description = "Turbidity at the outlet (in the flow log).")
    private @Nullable Path observed;

    @Option(names = "--observed-column", paramLabel = "NAME", description = "Its column or meter, if it has several.")
    private @Nullable String observedColumn;

    @Option(
            names = "--from-podds",
            paramLabel = "NAME=N",
            split = ",",
            description = "Fit to what PODDS gives with these values, instead of to observations.")
    private List<String> podds = new ArrayList<>();

    @Mixin
    private FitOptions fit = new FitOptions();

    @Option(
            names = "--for",
            paramLabel = "pipe|size|class",
            description =
                    "Write the result for the --pipe-id, for its material at its size, or for its whole material (pipe, or else class).")
    private @Nullable Scope scope;

    @Mixin
    private TableDestination destination = new TableDestination();

    @Option(
            names = "--seasons-out",
            paramLabel = "X.csv",
            description = "The seasons' periods, for --accumulation-series.")
    private @Nullable Path seasonsOut;

    @Option(names = "--series", paramLabel = "X.csv", description = "Observed and predicted turbidity, as a table.")
    private @Nullable Path series;

    @Activate
    public CalibrateCommand(
            @Reference TrunkServices services, @Reference Calibrator calibrator, @Reference TrunkReport report) {
        this.services = services;
        this.calibrator = calibrator;
        this.report = report;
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
        Calibration calibration = calibrate(input, log);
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
                file -> writeParameters(calibration, pipes, file),
                () -> report.calibration(calibration, input.flows(), input.subject(), log.problems()),
                others);
        Summary summary = CalibrationSummary.of(calibration);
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

    private Calibration calibrate(TrunkInput input, Monitor monitor) {
        CalibrationOptions fitting = fit.read(input, typedOptions().keySet());
        Trunk trunk = input.trunk();
        if (!podds.isEmpty()) {
            return calibrator.match(
                    trunk.withModel(LawOptions.with(services.laws.named("podds"), podds)),
                    trunk.model(),
                    input.flows(),
                    fitting,
                    monitor);
        }
        Path file = requireNonNullElse(observed, input.logs().files().get(0));
        Series seen = input.logs().series(file, Measure.TURBIDITY, observedColumn);
        if (trunk.upstream()
                .filter(upstream -> upstream.name().equals(seen.name()))
                .isPresent()) {
            throw new InputException(
                    seen.name()
                            + " is taken both as upstream and as observed. Name each, with --upstream-column and --observed-column.");
        }
        return calibrator.calibrate(trunk, input.flows(), seen, fitting, monitor);
    }

    /** Parameter files hold only the VCDM's, so another law gets a table of its estimates. */
    private void writeParameters(Calibration calibration, Optional<CalibratedPipes> pipes, Path file)
            throws IOException {
        Overrides known = calibration.parameters().orElse(null);
        if (known == null) {
            try (CsvWriter out = new CsvWriter(file, List.of("coefficient", "value", "low", "high", "status"))) {
                for (Estimate estimate : calibration.estimates()) {
                    out.row(
                            estimate.coefficient().name(),
                            estimate.status() == Estimate.Status.UNDETERMINED ? null : estimate.value(),
                            estimate.low(),
                            estimate.high(),
                            estimate.status().name().toLowerCase(Locale.ROOT));
                }
            }
        } else if (known.alpha() == null || known.betaE() == null) {
            throw new InputException(
                    "The data cannot determine alpha and beta_e apart, so no parameters are written. Hold one of them with"
                            + " --alpha or --beta-e, or leave out --out to see the fit.");
        } else {
            pipes.orElseThrow().write(known, services.parameters, file);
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
