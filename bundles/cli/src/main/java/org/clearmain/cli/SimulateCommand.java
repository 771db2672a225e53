package org.clearmain.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.clearmain.gis.EventMap;
import org.clearmain.gis.EventMapper;
import org.clearmain.gis.Output;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.hydraulics.Node;
import org.clearmain.loggers.ScenarioFiles;
import org.clearmain.report.answer.NetworkAnswers;
import org.clearmain.report.answer.Plainly;
import org.clearmain.state.StoredWall;
import org.clearmain.state.WallOptions;
import org.clearmain.task.Monitor;
import org.clearmain.task.ProblemLog;
import org.clearmain.transport.EventSimulator;
import org.clearmain.transport.Exposure;
import org.clearmain.transport.MassBalance;
import org.clearmain.transport.PreparedSimulator;
import org.clearmain.transport.Scenario;
import org.clearmain.transport.Simulation;
import org.clearmain.transport.SimulationOptions;
import org.clearmain.units.Figures;
import org.clearmain.wall.WallLaws;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** An event across a whole network. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "simulate",
        description = "Follow a burst, draw, closure or turbid source through a network.",
        footer = {
            "  clearmain simulate --pipes mains.shp --model network.inp --burst J12,50mm,07:00,2h \\",
            "      --watch J15,J40 --series taps.csv --out event.gpkg --report event.html",
            "",
            "Times count from the start of the model. Events may be repeated and combined."
        })
public final class SimulateCommand extends Subcommand {
    private final NetworkServices services;
    private final EventMapper mapper;
    private final EventSimulator simulator;
    private final ScenarioFiles scenarios;
    private final WallLaws laws;

    @Mixin
    private ScenarioOptions events = new ScenarioOptions();

    @Option(
            names = "--step",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "The longest step of the transport (1min).")
    private @Nullable Double step;

    @Option(
            names = "--report-step",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "Between rows of the series and frames of the plume (5min).")
    private @Nullable Double reportStep;

    @Dialog(label = "Turbidity limit", usual = true)
    @Option(
            names = "--limit",
            paramLabel = "NTU",
            converter = Converters.Turbidity.class,
            description = "Above this, water counts as discoloured (4).")
    private double limit = SimulationOptions.DEFAULT_LIMIT;

    @Mixin
    private WatchOptions watch = new WatchOptions();

    @Mixin
    private Destination destination = new Destination();

    @Mixin
    private StudyOptions inputs = new StudyOptions();

    @Mixin
    private WallStateOptions walls = new WallStateOptions();

    @Dialog(label = "Wall law")
    @Option(names = "--law", paramLabel = "vcdm|podds", description = "The wall law during the event (vcdm).")
    private String law = WallLaws.DEFAULT;

    @Option(
            names = "--coefficient",
            paramLabel = "NAME=N",
            split = ",",
            description = "The law's own values, for every pipe.")
    private List<String> coefficients = new ArrayList<>();

    @Activate
    public SimulateCommand(
            @Reference NetworkServices services,
            @Reference EventMapper mapper,
            @Reference EventSimulator simulator,
            @Reference ScenarioFiles scenarios,
            @Reference WallLaws laws) {
        this.services = services;
        this.mapper = mapper;
        this.simulator = simulator;
        this.scenarios = scenarios;
        this.laws = laws;
    }

    @Override
    Summary run(Monitor monitor) {
        StudyRequest request = inputs.requestCountingPeople();
        destination.check(services.files);
        watch.check();
        ProblemLog log = new ProblemLog(monitor);
        SimulationOptions options =
                options(walls.read(services.files, services.parameters, log)).withPerHead(inputs.perHead());
        List<Path> read = new ArrayList<>(walls.inputs());
        List<UnaryOperator<Scenario>> additions = events.events(scenarios, read, log);
        Study study = services.studies.prepare(request, monitor);
        Scenario scenario = scenario(study, additions);
        List<Integer> watched = watch.nodes(scenario);
        return watch.record(
                scenario,
                scenarios,
                observer -> services.studies.using(
                        PreparedSimulator.class,
                        study,
                        options.walls(),
                        task -> simulator.prepare(study.pairing(), study.hydraulicsRequest(), options.walls(), task),
                        prepared -> mapper.map(study, prepared, scenario, options, observer, monitor),
                        monitor),
                (map, output) -> {
                    Output recorded =
                            output.withProblems(log.problems()).withInputs(read).withOptions(typedOptions());
                    return summary(map, watched)
                            .wrote(destination.write(
                                    recorded,
                                    () -> destination.reports(units()).event().html(map, watched),
                                    services.files,
                                    monitor));
                });
    }

    private SimulationOptions options(WallOptions dated) {
        SimulationOptions options =
                SimulationOptions.of(dated).withLimit(limit).withLaw(LawOptions.with(laws.named(law), coefficients));
        return options.withStep(requireNonNullElse(step, options.step()))
                .withReportStep(requireNonNullElse(reportStep, options.reportStep()));
    }

    private static Scenario scenario(Study study, List<UnaryOperator<Scenario>> additions) {
        Scenario scenario = Scenario.on(study.pairing().hydraulics().network());
        for (UnaryOperator<Scenario> addition : additions) {
            scenario = addition.apply(scenario);
        }
        return scenario;
    }

    private Summary summary(EventMap map, List<Integer> watched) {
        Simulation run = map.simulation();
        Summary summary = Summary.answering(new NetworkAnswers(units()).event(map))
                .line(
                        "Followed %s as of %s.",
                        Figures.span(run.scenario().duration()),
                        run.options().walls().date());
        if (!run.affected().isEmpty()) {
            summary.line(
                    "%s is supplied above the limit, at %s.",
                    units().volume().withDigits(2).text(run.volumeAbove()),
                    Figures.count(run.affected().size(), "node"));
        }
        watched.forEach(node -> summary.line("  %s", describe(run, node)));
        summary.line(
                "%s %s",
                Plainly.release(run.balance().mobilised(), run.options().limit(), units()),
                Plainly.balance(run.balance().error()));
        run.walls().stream()
                .map(StoredWall::date)
                .max(Comparator.naturalOrder())
                .filter(run.options().walls().date()::isBefore)
                .ifPresent(date -> summary.line(
                        "The walls now bear the date %s. To go on from them, give --as-of %1$s or later.", date));
        if (run.problems().stream().anyMatch(problem -> problem.code().equals("default_parameters"))) {
            summary.line("Default parameters were used: they are not a calibration.");
        }
        run.problems().stream()
                .filter(problem -> problem.code().equals("learnt_parameters"))
                .forEach(problem -> summary.sentence(problem.message()));
        return withFigures(summary.put("people_above", map.peopleAbove()), run, watched);
    }

    private static Summary withFigures(Summary summary, Simulation run, List<Integer> watched) {
        List<Node> nodes = run.scenario().network().nodes();
        MassBalance balance = run.balance();
        return summary.put("as_of", run.options().walls().date().toString())
                .put("events", run.scenario().describe())
                .put("duration", run.scenario().duration())
                .put("law", run.options().law().orElseThrow().law().name())
                .put("limit", run.options().limit())
                .put(
                        "peak_ntu",
                        run.worstSupplied().map(node -> run.atNode(node).peak()).orElse(null))
                .put(
                        "peak_node",
                        run.worstSupplied().map(node -> nodes.get(node).id()).orElse(null))
                .put("nodes_above", run.affected().size())
                .put("volume_above", run.volumeAbove())
                .put("mobilised", balance.mobilised())
                .put("sourced", balance.sourced())
                .put("withdrawn", balance.withdrawn())
                .put("suspended", balance.suspended())
                .put("mass_error", balance.error())
                .put(
                        "watched",
                        watched.stream()
                                .map(node -> Summary.object(
                                        "node_id", nodes.get(node).id(),
                                        "peak_ntu", run.atNode(node).peak(),
                                        "arrival", run.atNode(node).arrival().orElse(Double.NaN),
                                        "seconds_above", run.atNode(node).secondsAbove()))
                                .toList());
    }

    private static String describe(Simulation run, int node) {
        Exposure seen = run.atNode(node);
        return String.format(
                Locale.ROOT,
                "%s peaks at %s, at %s",
                run.scenario().network().nodes().get(node).id(),
                Plainly.ROUGH_NTU.text(seen.peak()),
                Figures.clock(seen.peakTime()));
    }
}
