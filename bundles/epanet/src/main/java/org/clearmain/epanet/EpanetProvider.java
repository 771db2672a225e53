package org.clearmain.epanet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.clearmain.epanet.Codes.Time;
import org.clearmain.files.InputFile;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.HydraulicsProvider;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.WhatIfModel;
import org.clearmain.hydraulics.WhatIfProvider;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.wasm.WasmRuntime;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * Solves the {@code .inp} file at a request's location with EPANET itself. The options are {@code cycle},
 * {@code encoding}, {@code text}, {@code cache}, {@code engine} and {@code library}; see {@code docs/embedding.md}.
 */
@Component
public final class EpanetProvider implements HydraulicsProvider, WhatIfProvider {
    private final Engines engines;

    /** For use outside a framework. */
    public EpanetProvider() {
        engines = Engines.onClassPath();
    }

    @Activate
    public EpanetProvider(
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    WasmRuntime runtime) {
        engines = new Engines(runtime);
    }

    EpanetProvider(Engines engines) {
        this.engines = engines;
    }

    @Override
    public String kind() {
        return "epanet";
    }

    @Override
    public Hydraulics cycle(HydraulicsRequest request, Monitor monitor) {
        Options options = new Options(request);
        OptionalLong asked = options.cycle();
        ModelFile model = read(options, monitor);
        try (Project project = Project.open(model, () -> engines.start(options, monitor), monitor)) {
            Network saved = NetworkReader.read(project, monitor);
            new TextSlips(model).report(monitor);
            new UnlikelyValues(project, saved).report(monitor);
            long start = project.reportStart();
            long duration = project.get(Time.DURATION);
            long length = asked.orElse(Math.min(Solver.LONGEST_RUN, CycleLength.wholeDays(duration - start)));
            CycleLength.report(length, start, duration, model.path(), monitor);
            if (asked.isEmpty()) {
                Patterns.reportAnyCutShort(project, length, monitor);
            }
            // A kept cycle needs the solver only if there is a run-in, for the levels of its tanks.
            Optional<Solver> runIn = start > 0 ? Optional.of(runIn(project, monitor)) : Optional.empty();
            Network network = start > 0 ? NetworkReader.withTanksAsNow(saved, project) : saved;
            Supplier<SolvedCycle> solve = () ->
                    SolvedCycle.solve(project, runIn.orElseGet(() -> new Solver(project)), network, length, monitor);
            SolvedCycle cycle = options.cache()
                    .map(folder -> new CycleCache(folder, CycleCache.SIZE_BOUND)
                            .fetch(key(model, length, options), network, solve, monitor))
                    .orElseGet(solve);
            cycle.warnings().forEach(monitor::report);
            return cycle.hydraulics();
        }
    }

    @Override
    public WhatIfModel open(HydraulicsRequest request, Monitor monitor) {
        Options options = new Options(request);
        ModelFile model = read(options, monitor);
        // What there is to say of the model is said with the cycle.
        Project project = Project.open(model, () -> whatIfEngine(options, monitor), Monitor.SILENT);
        ModelFile accepted = project.model();
        Supplier<Project> opener =
                () -> Project.open(accepted, () -> whatIfEngine(options, Monitor.SILENT), Monitor.SILENT);
        OrdinaryRun ordinary = new OrdinaryRun(opener, project);
        try {
            long clock = (project.get(Time.START_CLOCK) + project.reportStart()) % CycleLength.DAY;
            if (clock != 0) {
                monitor.report(Problem.info(
                                "model_start_clock",
                                "Times count from the start of the cycle, when the model's clock reads "
                                        + Figures.clock((double) clock) + ".")
                        .at(model.path().toString()));
            }
            Network network = NetworkReader.read(project, Monitor.SILENT);
            if (project.reportStart() > 0) {
                network = NetworkReader.withTanksAsNow(
                        network, ordinary.at(0, monitor).project());
            }
            return new EpanetWhatIf(new Layout(project, network), (double) clock, ordinary, opener);
        } catch (RuntimeException e) {
            ordinary.close();
            throw e;
        }
    }

    private Toolkit whatIfEngine(Options options, Monitor monitor) {
        Toolkit toolkit = engines.start(options, monitor);
        if (toolkit.isModern()) {
            return toolkit;
        }
        toolkit.close();
        monitor.report(Problem.info(
                "epanet_too_old",
                "EPANET 2.2 does not tell customers' demand from a burst, so draws, bursts and closures are solved by"
                        + " the embedded EPANET " + EmbeddedToolkit.VERSION + "."));
        return engines.embedded(options.engine(), monitor);
    }

    private static Solver runIn(Project project, Monitor monitor) {
        Solver solver = new Solver(project);
        solver.solveUntil(0, monitor);
        return solver;
    }

    private static ModelFile read(Options options, Monitor monitor) {
        monitor.checkpoint("Reading the hydraulic model", 0);
        return options.text()
                .map(text -> ModelFile.of(options.file(), text.getBytes(UTF_8), UTF_8, monitor))
                .orElseGet(() -> ModelFile.read(options.file(), options.encoding(), monitor));
    }

    private static String key(ModelFile model, long length, Options options) {
        String engine = options.library().map(InputFile::sha256).orElse(EmbeddedToolkit.VERSION);
        return CycleCache.key(model.content(), engine + " " + length + " " + options.encoding());
    }
}
