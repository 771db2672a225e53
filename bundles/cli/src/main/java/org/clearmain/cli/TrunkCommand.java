package org.clearmain.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.answer.TrunkAnswers;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.series.Timeline;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.trunk.TrunkRun;
import org.clearmain.trunk.TrunkSimulator;
import org.clearmain.units.Figures;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One main against its flow log. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "trunk",
        description = "Follow turbidity in one main through a flow log.",
        footer = {
            "  clearmain trunk --flows log.csv --diameter 300mm --roughness 2mm --length 6.4km \\",
            "      --initial run-in --out turbidity.csv --report trunk.html",
            "",
            "The table has time,flow,shear,turbidity in L/s, Pa and NTU, with a row for each of the log's."
        })
public final class TrunkCommand extends Subcommand {
    private final TrunkServices services;
    private final TrunkSimulator simulator;

    @Mixin
    private TrunkOptions options = new TrunkOptions();

    @Mixin
    private TableDestination destination = new TableDestination();

    @Dialog(is = Dialog.Content.WRITTEN)
    @Option(
            names = "--save-state",
            paramLabel = "X.csv",
            description = "Store the wall and water at the end, for --state.")
    private @Nullable Path saved;

    @Activate
    public TrunkCommand(@Reference TrunkServices services, @Reference TrunkSimulator simulator) {
        this.services = services;
        this.simulator = simulator;
    }

    @Override
    Summary run(Monitor monitor) {
        destination.check();
        Optional.ofNullable(saved).ifPresent(TableDestination::checkTable);
        ProblemLog log = new ProblemLog(monitor);
        TrunkInput input = options.read(services, log);
        TrunkRun run = simulator.run(input.trunk(), input.flows(), log);
        // A state may be replaced by its successor.
        List<Path> guarded = input.files().stream()
                .filter(file -> !(file.equals(saved) && options.state().equals(Optional.of(file))))
                .toList();
        List<Path> written = destination.write(
                guarded,
                file -> services.files.writeRun(run, file),
                () -> reports().trunk().run(run, input.subject(), log.problems()),
                saved == null ? Map.of() : Map.of(saved, file -> services.files.writeState(run.end(), file)));
        Summary summary = summary(run);
        log.problems().stream()
                .filter(problem ->
                        List.of(TrunkInput.DEFAULTS, TrunkInput.FULL_WALL).contains(problem.code()))
                .map(Problem::message)
                .distinct()
                .forEach(summary::sentence);
        return summary.wrote(written);
    }

    private Summary summary(TrunkRun run) {
        Series rows = run.turbidity();
        Series turbidity = run.turbidityWithPeaks(List.of(Period.ALWAYS));
        Timeline timeline = turbidity.timeline();
        int peak = turbidity.peak();
        double peakShear = IntStream.range(0, run.trunk().reaches().size())
                .mapToDouble(reach -> run.shear(reach).highest(Period.ALWAYS))
                .max()
                .orElseThrow();
        return Summary.answering(new TrunkAnswers(units()).run(run))
                .line("Followed %s, from %s.", Figures.count(rows.size(), "row"), timeline.describe(rows.span()))
                .line(
                        "The highest shear is %s. %s",
                        Plainly.SHEAR.text(peakShear), Plainly.release(run.released(), TrunkAnswers.LIMIT, units()))
                .put("rows", rows.size())
                .put("law", run.trunk().model().law().name())
                .put("peak_ntu", turbidity.value(peak))
                .put(
                        "peak_time",
                        timeline.format(timeline.isDated() ? Math.rint(turbidity.time(peak)) : turbidity.time(peak)))
                .put("peak_shear", peakShear)
                .put("released", run.released())
                .put(
                        "coefficients",
                        IntStream.range(0, run.trunk().reaches().size())
                                .mapToObj(run::coefficients)
                                .toList());
    }
}
