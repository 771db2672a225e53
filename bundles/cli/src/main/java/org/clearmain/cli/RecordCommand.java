package org.clearmain.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.clearmain.gis.Output;
import org.clearmain.gis.RiskMap;
import org.clearmain.gis.RiskMapper;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.hydraulics.Network;
import org.clearmain.loggers.WorkFiles;
import org.clearmain.planning.Work;
import org.clearmain.planning.WorkRecorder;
import org.clearmain.report.answer.Plainly;
import org.clearmain.risk.RiskOptions;
import org.clearmain.state.StoredWall;
import org.clearmain.state.WallOptions;
import org.clearmain.task.Monitor;
import org.clearmain.task.ProblemLog;
import org.clearmain.units.Figures;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Takes work done into the walls. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "record",
        description = "Record conditioning that has been done, and map the risk that is left.",
        footer = {
            "  clearmain record --pipes mains.shp --model network.inp --work done.csv --out now.gpkg",
            "",
            "Then give --state now.gpkg to risk, simulate or plan. The table that plan --works writes will do."
        })
public final class RecordCommand extends Subcommand {
    private final NetworkServices services;
    private final WorkFiles workFiles;
    private final WorkRecorder recorder;
    private final RiskMapper mapper;

    @Dialog(label = "Work done")
    @Option(
            names = "--work",
            paramLabel = "X.csv",
            required = true,
            description = "A row for each step: date, node_id or pipe_id, flow and hold, and any valves.")
    private @Nullable Path work;

    @Mixin
    private Destination destination = new Destination();

    @Mixin
    private StudyOptions inputs = new StudyOptions();

    @Mixin
    private WallStateOptions walls = new WallStateOptions();

    @Mixin
    private EventOptions event = new EventOptions();

    @Activate
    public RecordCommand(
            @Reference NetworkServices services,
            @Reference WorkFiles workFiles,
            @Reference WorkRecorder recorder,
            @Reference RiskMapper mapper) {
        this.services = services;
        this.workFiles = workFiles;
        this.recorder = recorder;
        this.mapper = mapper;
    }

    @Override
    Summary run(Monitor monitor) {
        StudyRequest request = inputs.request();
        destination.check(services.files);
        ProblemLog log = new ProblemLog(monitor);
        WallOptions before = walls.read(services.files, services.parameters, log);
        RiskOptions untouched = event.on(before);
        Path table = requireNonNull(work);
        List<Work> done = workFiles.read(table, inputs.dates(), log);
        Study study = services.studies.prepare(request, monitor);
        Network network = study.pairing().hydraulics().network();
        List<Work> placed = done.stream()
                .map(each -> each.withValvesOn(study.valves(), network))
                .toList();
        List<StoredWall> after = recorder.record(study.pairing(), study.hydraulicsRequest(), before, placed, log);
        RiskMap map = mapper.map(study, event.on(before.withStored(after)), monitor);
        double without = score(mapper.map(study, untouched, Monitor.SILENT));
        Output output = map.output()
                .withProblems(log.problems())
                .withInputs(walls.inputs())
                .withInputs(List.of(table))
                .withOptions(typedOptions());
        Summary summary = new Summary();
        map.caveats().forEach(summary::sentence);
        return summary.line(
                        "Read %s. As of %s, the work has taken %s off %s, which is turbidity times the water carried.",
                        Figures.count(done.size(), "job"),
                        before.date(),
                        Plainly.PERCENT.withDigits(2).text(without > 0 ? 1 - score(map) / without : 0),
                        map.unassessed().isEmpty() ? "the network's risk" : "the risk in the mains that were assessed")
                .line("Give the layers as --state to later runs, so that they start from these walls.")
                .put("as_of", before.date().toString())
                .put("jobs", done.size())
                .put("score", score(map))
                .put("score_without", without)
                .wrote(destination.write(
                        output, () -> destination.reports(units()).risk().html(map), services.files, monitor));
    }

    private static double score(RiskMap map) {
        return map.assessment().ranked().stream()
                .mapToDouble(main -> main.worst().orElseThrow().score())
                .sum();
    }
}
