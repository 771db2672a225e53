package org.clearmain.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.clearmain.conditioning.Conditioning;
import org.clearmain.conditioning.ConditioningDesigner;
import org.clearmain.conditioning.ConditioningOptions;
import org.clearmain.conditioning.Constraint;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.conditioning.Target;
import org.clearmain.loggers.WorkFiles;
import org.clearmain.report.answer.WorkAnswers;
import org.clearmain.task.Monitor;
import org.clearmain.task.ProblemLog;
import org.clearmain.trunk.TrunkSimulator;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wording.DisplayUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Flow steps for one main. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "condition",
        description = "Design flow steps that condition one main unnoticed.",
        footer = {
            "  clearmain condition --flows log.csv --diameter 300mm --roughness 2mm --length 6.4km \\",
            "      --target +40%% --working-hours 8h --out steps.csv --report sheet.html",
            "",
            "It goes on from the end of the log. The table has step,flow,hold,peak_ntu in L/s, seconds and NTU.",
            "For a main on the map, with a model and no log:  clearmain condition --pipes mains.shp --help"
        })
public final class ConditionCommand extends Subcommand {
    /** More steps than this are left to the table. */
    private static final int STEPS_SHOWN = 12;

    private final TrunkServices services;
    private final TrunkSimulator simulator;
    private final ConditioningDesigner designer;
    private final WorkFiles files;

    @Option(
            names = "--target",
            paramLabel = "FLOW",
            required = true,
            description = "60L/s, +10L/s, 5Pa, 1.2m/s, or +40%% of the ordinary peak's shear.")
    private String target = "";

    @Dialog(label = "Turbidity limit", usual = true)
    @Option(
            names = "--limit",
            paramLabel = "NTU",
            converter = Converters.Turbidity.class,
            description = "At the outlet, background included (1).")
    private double limit = ConditioningOptions.DEFAULT_LIMIT;

    @Option(
            names = "--margin",
            paramLabel = "N%",
            converter = Share.class,
            description = "The share of the limit to leave unused (5%%).")
    private @Nullable Double margin;

    @Option(
            names = "--min-hold",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "The least hold (15min).")
    private @Nullable Double leastHold;

    @Option(
            names = "--max-hold",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "The greatest hold, in working hours (none).")
    private double greatestHold = Double.POSITIVE_INFINITY;

    @Option(
            names = "--resolution",
            paramLabel = "FLOW",
            converter = Converters.Flow.class,
            description = "The valve's smallest change (about 1%% of the target).")
    private @Nullable Double resolution;

    @Option(
            names = "--working-hours",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "Each day, in which the valve may be moved (24h).")
    private double workingDay = Si.DAY;

    @Mixin
    private TableDestination destination = new TableDestination();

    @Mixin
    private TrunkOptions main = new TrunkOptions();

    @Activate
    public ConditionCommand(
            @Reference TrunkServices services,
            @Reference TrunkSimulator simulator,
            @Reference ConditioningDesigner designer,
            @Reference WorkFiles files) {
        this.services = services;
        this.simulator = simulator;
        this.designer = designer;
        this.files = files;
    }

    @Override
    Summary run(Monitor monitor) {
        ConditioningOptions options = options();
        destination.check();
        ProblemLog log = new ProblemLog(monitor);
        TrunkInput input = main.read(services, log);
        Conditioning design = designer.design(simulator.run(input.trunk(), input.flows(), log), options, log);
        List<Path> written = destination.write(
                input.files(),
                file -> files.writeSteps(design.steps(), file),
                () -> reports().conditioning().html(design, input.subject(), log.problems()),
                Map.of());
        Summary summary = facts(design, lines(design));
        if (log.problems().stream().anyMatch(problem -> problem.code().equals(TrunkInput.DEFAULTS))) {
            summary.line("Default parameters were used. Calibrate on this main before a crew relies on the steps.");
        }
        return summary.wrote(written);
    }

    private ConditioningOptions options() {
        ConditioningOptions options =
                ConditioningOptions.of(Target.parse(target)).withLimit(limit).withWorkingDay(workingDay);
        options = options.withMargin(requireNonNullElse(margin, options.margin()))
                .withHolds(requireNonNullElse(leastHold, Math.min(options.leastHold(), greatestHold)), greatestHold);
        return resolution == null ? options : options.withResolution(resolution);
    }

    private Summary lines(Conditioning design) {
        Summary summary = Summary.answering(new WorkAnswers(units()).conditioning(design));
        DisplayUnit flow = units().flow().withDigits(4);
        List<FlowStep> steps = design.steps();
        design.constraint().map(Constraint::explanation).ifPresent(summary::sentence);
        for (int i = 0; i < steps.size() && steps.size() <= STEPS_SHOWN; i++) {
            FlowStep step = steps.get(i);
            summary.line(
                    "  %2d %13s for %-9s %5.2f NTU",
                    i + 1, flow.text(step.flow()), Figures.span(step.hold()), step.peak());
        }
        design.safeFlow()
                .ifPresent(safe -> summary.line(
                        "Safe to set at once today: %s%s.",
                        design.isAnyFlowSafe() ? "more than " : "", flow.text(flow.roundedDown(safe))));
        return summary.line(
                "A sudden rise to the target would peak at %s.",
                DisplayUnit.NTU.text(requireNonNull(design.suddenPeaks().get(design.targetFlow()))));
    }

    private static Summary facts(Conditioning design, Summary summary) {
        List<FlowStep> steps = design.steps();
        return summary.put("reached", design.constraint().isEmpty())
                .put("constraint", design.constraint().map(Constraint::code).orElse(null))
                .put("start_flow", design.startFlow() / Si.LITRE)
                .put("target_flow", design.targetFlow() / Si.LITRE)
                .put("limit", design.options().limit())
                .put("peak_ntu", design.peak())
                .put("duration", design.duration())
                .put("safe_flow", design.safeFlow().orElse(Double.NaN) / Si.LITRE)
                .put(
                        "repeat_days",
                        design.repeatDays().isPresent() ? design.repeatDays().getAsInt() : null)
                .put("steps", facts(steps))
                .put(
                        "sudden",
                        design.suddenPeaks().entrySet().stream()
                                .map(rise ->
                                        Summary.object("flow", rise.getKey() / Si.LITRE, "peak_ntu", rise.getValue()))
                                .toList());
    }

    /** Steps as both forms of the command give them in JSON. */
    static List<Map<String, @Nullable Object>> facts(List<FlowStep> steps) {
        return steps.stream()
                .map(step ->
                        Summary.object("flow", step.flow() / Si.LITRE, "hold", step.hold(), "peak_ntu", step.peak()))
                .toList();
    }
}
