package org.clearmain.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.clearmain.asset.MaterialClass;
import org.clearmain.files.CsvWriter;
import org.clearmain.gis.ParameterFiles;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.answer.TrunkAnswers;
import org.clearmain.surge.FlowModel;
import org.clearmain.surge.Pipeline;
import org.clearmain.surge.Surge;
import org.clearmain.surge.Surge.Trace;
import org.clearmain.surge.SurgeOptions;
import org.clearmain.surge.SurgeSimulator;
import org.clearmain.surge.ValveMovement;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wall.Vcdm;
import org.clearmain.wall.WallLaws;
import org.clearmain.wall.WallModel;
import org.clearmain.wall.WallProfile;
import org.clearmain.wall.WallStart;
import org.clearmain.wording.DisplayUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A valve's movement on one main. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "transient",
        description = "Follow the surge and turbidity after a valve moves on one main.",
        footer = {
            "  clearmain transient --diameter 65mm --roughness 5.5mm --length 1600m --head 64m \\",
            "      --wave-speed 571m/s --initial-flow 0.2L/s --valve 0.00152 --duration 1h \\",
            "      --out surge.csv --report surge.html",
            "",
            "The table has time,flow_mid,head_mid,shear_mid,turbidity in s, L/s, m, Pa and NTU at the valve."
        })
public final class TransientCommand extends Subcommand {
    private final SurgeSimulator simulator;
    private final WallLaws laws;
    private final ParameterFiles parameterFiles;

    @Mixin
    private PipelineOptions pipeline = new PipelineOptions();

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            required = true,
            converter = Converters.Span.class,
            description = "How long to follow it.")
    private double duration;

    @Mixin
    private SurgeGridOptions grid = new SurgeGridOptions();

    @Option(
            names = "--usual-flow",
            paramLabel = "FLOW",
            converter = Converters.Flow.class,
            description = "The daily peak that the wall is used to. 0L/s is a full wall (the initial flow).")
    private @Nullable Double usualFlow;

    @Option(
            names = "--material",
            paramLabel = "CLASS",
            description = "For default parameters: unlined_iron, lined or plastic (unknown).")
    private MaterialClass material = MaterialClass.UNKNOWN;

    @Option(names = "--pipe-id", paramLabel = "ID", description = "The main's ID in a parameter file.")
    private String id = "";

    @Mixin
    private ParameterOptions parameters = new ParameterOptions();

    @Mixin
    private LawOptions law = new LawOptions();

    @Mixin
    private TableDestination destination = new TableDestination();

    @Activate
    public TransientCommand(
            @Reference SurgeSimulator simulator, @Reference WallLaws laws, @Reference ParameterFiles parameterFiles) {
        this.simulator = simulator;
        this.laws = laws;
        this.parameterFiles = parameterFiles;
    }

    @Override
    Summary run(Monitor monitor) {
        destination.check();
        FlowModel model = grid.model();
        ProblemLog log = new ProblemLog(monitor);
        Pipeline main = pipeline.main(log);
        ValveMovement valve = pipeline.valve();
        WallModel wall = law.model(laws);
        grid.warnOfUnused(destination.wantsReport(), log);
        SurgeOptions options = grid.applyTo(walls(main, valve, wall, log));
        Surge surge = simulator.simulate(main, valve, model, options, monitor);
        List<Surge> compared = destination.wantsReport() ? withOtherModels(surge, log) : List.of(surge);
        List<Path> written = destination.write(
                parameters.inputs(),
                file -> write(surge, file),
                () -> reports().surge().html(compared, log.problems()),
                Map.of());

        Summary summary = summary(surge);
        log.problems().stream()
                .filter(problem -> problem.code().equals(TrunkInput.DEFAULTS))
                .forEach(problem -> summary.sentence(problem.message()));
        return summary.wrote(written);
    }

    /** A wall that is bare below the shear that it is used to, and full above. */
    private SurgeOptions walls(Pipeline main, ValveMovement valve, WallModel wall, Monitor monitor) {
        double usual = requireNonNullElse(usualFlow, valve.initialFlow());
        if (usual < 0) {
            throw new InputException("--usual-flow must be 0 or more.");
        }
        Vcdm own = MainOptions.parameters(
                parameters.rules(parameterFiles, monitor), List.of(id), material, main.bore(), monitor);
        double shear = main.friction().shear(usual, main.bore());
        if (wall.given().equals(wall.withoutInitialStrength().given())) {
            monitor.report(Problem.info(
                    "usual_flow",
                    "The wall is used to " + Figures.significant(usual / Si.LITRE, 4) + " L/s: it is bare below "
                            + Figures.significant(shear, 3)
                            + " Pa, or in 2-D that model's own shear at this flow, and full above."));
        }
        DoubleFunction<WallStart> exact = steady -> WallStart.of(own, WallProfile.cusp(steady), steady);
        SurgeOptions options = SurgeOptions.of(wall, distance -> exact.apply(shear), duration);
        if (law.bands().isEmpty()) {
            return options.withUsualFlow(usual, exact);
        }
        // Equal bands reach the highest shear of steady flow.
        SurgeOptions brief = SurgeOptions.of(wall, options::startAt, 1);
        double last = simulator
                .simulate(main, valve, FlowModel.STEADY, brief, Monitor.SILENT)
                .finalFlow();
        double highest = main.friction().shear(Math.max(last, valve.initialFlow()), main.bore());
        return options.withUsualFlow(
                usual, steady -> exact.apply(steady).withEqualBands(law.bands().getAsInt(), highest));
    }

    /** Their warnings belong to the report alone. A model with more friction may be unable to drive the initial flow. */
    private List<Surge> withOtherModels(Surge chosen, Monitor monitor) {
        List<Surge> surges = new ArrayList<>(List.of(chosen));
        for (FlowModel model : EnumSet.complementOf(EnumSet.of(chosen.model()))) {
            try {
                surges.add(simulator.simulate(
                        chosen.main(), chosen.valve(), model, chosen.options(), monitor.withoutProblems()));
            } catch (InputException e) {
                monitor.report(Problem.warning(
                        "model_left_out", model.label() + " is left out of the report. " + e.getMessage()));
            }
        }
        return surges;
    }

    private static void write(Surge surge, Path file) throws IOException {
        double[] times = surge.times();
        double[] flow = surge.trace(Trace.FLOW_MID);
        double[] head = surge.trace(Trace.HEAD_MID);
        double[] shear = surge.trace(Trace.SHEAR_MID);
        double[] turbidity = surge.trace(Trace.TURBIDITY);
        try (CsvWriter table = new CsvWriter(file, List.of("time", "flow_mid", "head_mid", "shear_mid", "turbidity"))) {
            for (int row = 0; row < times.length; row++) {
                table.row(
                        times[row],
                        tidy(flow[row] / Si.LITRE),
                        tidy(head[row]),
                        tidy(shear[row]),
                        tidy(turbidity[row]));
            }
        }
    }

    /** Rounding noise would otherwise be written out with dozens of zeros. */
    private static double tidy(double value) {
        return Math.rint(value * 1e12) / 1e12;
    }

    private Summary summary(Surge surge) {
        OptionalDouble settled = surge.settlingTime();
        DisplayUnit flow = units().flow();
        return Summary.answering(new TrunkAnswers(units()).surge(surge))
                .line(
                        "In %s, flow halfway along goes from %s to %s, and peaks at %s. It %s.",
                        surge.model().label(),
                        flow.figure(surge.valve().initialFlow()),
                        flow.text(surge.finalFlow()),
                        flow.text(surge.peak(Trace.FLOW_MID)),
                        settled.isPresent()
                                ? "settles in " + Figures.span(settled.getAsDouble())
                                : "has not settled by the end")
                .line(
                        "Shear there reaches %s. %s",
                        Plainly.SHEAR.text(surge.peak(Trace.SHEAR_MID)),
                        Plainly.release(surge.balance().mobilised(), TrunkAnswers.LIMIT, units()))
                .put("dimensions", grid.dimensions())
                .put("law", surge.options().wall().law().name())
                .put("peak_flow", surge.peak(Trace.FLOW_MID) / Si.LITRE)
                .put("final_flow", surge.finalFlow() / Si.LITRE)
                .put("settling_time", settled.orElse(Double.NaN))
                .put("lowest_head", surge.lowestHead())
                .put("highest_head", surge.highestHead())
                .put("vapour_time", surge.vapourTime().orElse(Double.NaN))
                .put("peak_shear", surge.peak(Trace.SHEAR_MID))
                .put("peak_ntu", surge.peak(Trace.TURBIDITY))
                .put("released", surge.balance().mobilised())
                .put("mass_error", surge.balance().error());
    }
}
