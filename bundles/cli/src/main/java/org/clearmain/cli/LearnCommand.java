package org.clearmain.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearmain.files.InputFile;
import org.clearmain.gis.Layer;
import org.clearmain.gis.Output;
import org.clearmain.gis.PlanMapper;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.gis.learning.LearntTable;
import org.clearmain.gis.learning.TestLayers;
import org.clearmain.gis.stretch.MainNames;
import org.clearmain.hydraulics.Network;
import org.clearmain.learning.FlushTest;
import org.clearmain.learning.Learner;
import org.clearmain.learning.Learning;
import org.clearmain.learning.SiteCheck;
import org.clearmain.learning.Suggestions;
import org.clearmain.loggers.jobs.FlushTestFiles;
import org.clearmain.report.catalogue.Reports;
import org.clearmain.state.WallOptions;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Learns parameters from readings at hydrants, or says where to take them. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "learn",
        description = "Learn parameters from readings at hydrants, or suggest hydrants to test.",
        footer = {
            "  clearmain learn --pipes mains.shp --model network.inp --hydrants hydrants.shp \\",
            "      --suggest 10 --sheet readings.csv --out tests.gpkg --report tests.html",
            "  clearmain learn --pipes mains.shp --model network.inp --tests readings.csv \\",
            "      --hydrants hydrants.shp --out parameters.csv --report learnt.html",
            "",
            "Then give --parameters parameters.csv to any other command."
        })
public final class LearnCommand extends Subcommand {
    private final NetworkServices services;
    private final Learner learner;
    private final FlushTestFiles testFiles;
    private final PlanMapper placer;

    @Dialog(label = "Flushing tests", usual = true)
    @Option(
            names = "--tests",
            paramLabel = "X.csv",
            description = "The table that record takes, with each step's highest reading under peak_ntu.")
    private @Nullable Path tests;

    @Option(
            names = "--meter-range",
            paramLabel = "NTU",
            converter = Converters.Turbidity.class,
            description = "Readings of this or more are lower bounds (1000).")
    private double meterRange = FlushTestFiles.USUAL_METER_RANGE;

    @Mixin
    private SuggestOptions suggest = new SuggestOptions();

    @Mixin
    private HydrantOptions hydrants = new HydrantOptions();

    @Dialog(label = "Results", usual = true)
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The parameters, as X.csv. With --suggest, the tests, as X.gpkg, X.shp or X.csv.")
    private @Nullable Path out;

    @Dialog(usual = true)
    @Option(names = "--report", paramLabel = "X.html", description = "A report on one page.")
    private @Nullable Path report;

    @Mixin
    private StudyOptions inputs = new StudyOptions();

    @Mixin
    private WallStateOptions walls = new WallStateOptions();

    @Mixin
    private TileOptions tiles = new TileOptions();

    @Activate
    public LearnCommand(
            @Reference NetworkServices services,
            @Reference Learner learner,
            @Reference FlushTestFiles testFiles,
            @Reference PlanMapper placer) {
        this.services = services;
        this.learner = learner;
        this.testFiles = testFiles;
        this.placer = placer;
    }

    @Override
    Summary run(Monitor monitor) {
        if ((tests != null) == suggest.isAsked()) {
            throw new InputException(
                    tests == null
                            ? "Give readings with --tests, or ask where to take some with --suggest 10."
                            : "Give --tests or --suggest, not both. To suggest more tests, give what was learnt as --parameters.");
        }
        return tests == null ? suggest(monitor) : learn(tests, monitor);
    }

    private Summary learn(Path table, Monitor monitor) {
        StudyRequest request = inputs.request();
        suggest.refuseIdle();
        TableDestination destination = new TableDestination(out, report);
        destination.check();
        tiles.address();
        ProblemLog log = new ProblemLog(monitor);
        Optional<Layer> points = hydrants.read(services.files, log);
        WallOptions prior = walls.read(services.files, services.parameters, log);
        FlushTestFiles.Tests read = testFiles.read(table, inputs.dates(), meterRange, log);
        Study study = services.studies.prepare(request, monitor);
        Network network = study.pairing().hydraulics().network();
        List<FlushTest> placed = read.tests().stream()
                .map(test ->
                        new FlushTest(test.work().withValvesOn(study.valves(), network), test.site(), test.readings()))
                .toList();
        SiteCheck.report(
                placed,
                points.map(layer -> hydrants.place(layer, study, placer, Monitor.SILENT))
                        .orElse(List.of()),
                network,
                log);
        Learning learning = learner.learn(study.pairing(), study.hydraulicsRequest(), prior, placed, log);
        if (out == null) {
            monitor.report(
                    Problem.warning("no_output", "The parameters are not written. Name a file for them with --out."));
        }
        return LearningSummary.of(learning, units())
                .wrote(destination.write(
                        Stream.of(study.inputs(), walls.inputs(), hydrants.inputs(), read.files())
                                .flatMap(List::stream)
                                .toList(),
                        file -> Files.writeString(file, LearntTable.text(learning, services.parameters)),
                        () -> new Reports(tiles.display(units()))
                                .learning()
                                .learnt(study, prior.date(), learning, problems(study, log)),
                        Map.of()));
    }

    private Summary suggest(Monitor monitor) {
        StudyRequest asked = inputs.request();
        boolean outIsSheet = out != null && InputFile.extension(out).equals("csv");
        List<Path> sheets = Stream.of(suggest.sheet(), outIsSheet ? out : null)
                .filter(Objects::nonNull)
                .toList();
        sheets.forEach(TableDestination::checkTable);
        Destination destination = new Destination(outIsSheet ? null : out, report, tiles);
        destination.check(services.files);
        Suggestions.Request unplaced = suggest.request(List.of());
        ProblemLog log = new ProblemLog(monitor);
        WallOptions prior = walls.read(services.files, services.parameters, log);
        Optional<Layer> points = hydrants.read(services.files, log);
        Study study = services.studies.prepare(asked, monitor);
        Suggestions.Request request = points.map(layer -> suggest.request(hydrants.place(layer, study, placer, log)))
                .orElse(unplaced);
        Suggestions found = learner.suggest(study.pairing(), study.hydraulicsRequest(), prior, request, log);
        Output output = Output.of("learn", study, prior.date())
                .withLayer(TestLayers.suggested(study, found))
                .withProblems(problems(study, log))
                .withInputs(walls.inputs())
                .withInputs(hydrants.inputs())
                .withOptions(typedOptions());
        for (Path sheet : sheets) {
            output =
                    output.withFile(sheet, file -> testFiles.writeSheet(found, node -> whereabouts(study, node), file));
        }
        return LearningSummary.of(found, request, units())
                .wrote(destination.write(
                        output,
                        () -> destination
                                .reports(units())
                                .learning()
                                .suggested(study, request, found, problems(study, log)),
                        services.files,
                        outIsSheet || (out == null && !sheets.isEmpty()) ? monitor.withoutProblems() : monitor));
    }

    private static FlushTestFiles.Whereabouts whereabouts(Study study, int node) {
        Optional<Point> point = study.position(node);
        return new FlushTestFiles.Whereabouts(
                new MainNames(study).streetAt(node),
                point.map(Point::getX).orElse(Double.NaN),
                point.map(Point::getY).orElse(Double.NaN));
    }

    private static List<Problem> problems(Study study, ProblemLog log) {
        return Stream.concat(study.problems().stream(), log.problems().stream()).toList();
    }
}
