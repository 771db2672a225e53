package org.clearmain.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.conditioning.Target;
import org.clearmain.gis.PlanMap;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.gis.impact.ImpactRequest;
import org.clearmain.gis.impact.PeoplePlanMapper;
import org.clearmain.gis.impact.Replay;
import org.clearmain.impact.PlanAims;
import org.clearmain.planning.Job;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.Work;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.answer.WorkAnswers;
import org.clearmain.risk.RiskOptions;
import org.clearmain.task.Monitor;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The job for one main of a network. The launcher picks this form of {@code condition} by its options. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "condition",
        hidden = true,
        description = "Design the job that conditions one main on the map.",
        footer = {
            "  clearmain condition --pipes mains.shp --model network.inp --hydrants hydrants.shp \\",
            "      --valves valves.shp --pipe-id M0122 --sheets sheet.html",
            "",
            "It chooses the hydrant, valves and steps, and keeps the whole network within --limit."
        })
public final class ConditionOnMapCommand extends Subcommand {
    /** Options that name a network, which the form for a logged main does not have. */
    static final Pattern ASKED_BY = Pattern.compile("--(pipes|model|provider)(=.*)?");

    private final PlanServices services;

    @Dialog(label = "Main ID")
    @Option(
            names = "--pipe-id",
            paramLabel = "ID",
            required = true,
            description = "The main, by its ID in the inventory.")
    private String id = "";

    @Dialog(usual = true)
    @Option(
            names = "--target",
            paramLabel = "FLOW",
            description = "In the main: 60L/s, +10L/s, 5Pa, 1.2m/s, or +40%% of shear (the reference event's).")
    private @Nullable String target;

    @Mixin
    private CrewOptions crews = new CrewOptions();

    @Mixin
    private TableDestination destination = new TableDestination();

    @Mixin
    private StudyOptions inputs = new StudyOptions();

    @Mixin
    private WallStateOptions walls = new WallStateOptions();

    @Mixin
    private EventOptions event = new EventOptions();

    @Activate
    public ConditionOnMapCommand(@Reference PlanServices services) {
        this.services = services;
    }

    @Override
    Summary run(Monitor monitor) {
        NetworkServices network = services.network;
        StudyRequest asked = inputs.requestCountingPeople();
        destination.check();
        crews.destination.check();
        RiskOptions risk = event.on(walls.read(network.files, network.parameters, monitor));
        PlanOptions options =
                crews.on(PlanOptions.of(risk).withYears(1).withJobsPerYear(1), units(), inputs, services, monitor);
        PlanAims aims = PlanAims.forMain(
                id, Optional.ofNullable(target).map(Target::parse), crews.jobs.mostValves(), crews.jobs.mostWarned());
        Optional<PeoplePlanMapper.Hydrants> points = crews.hydrants.forJobs(network.files, monitor);
        Study study = network.studies.prepare(asked, monitor);
        PlanMap map = services.mapper.map(
                study, options, aims, ImpactRequest.assumed(risk, inputs.perHead()), points, monitor);
        Optional<Job> job = map.plan().jobs().stream().findFirst();
        List<FlowStep> steps = job.map(found -> found.work().steps()).orElse(List.of());
        List<Path> written = destination.write(
                Stream.of(study.inputs(), walls.inputs(), crews.inputs())
                        .flatMap(List::stream)
                        .toList(),
                file -> services.workFiles.writeSteps(steps, file),
                () -> reports().plan().sheets(map),
                crews.destination.files(map, services, reports()));
        return summary(map, job, steps).wrote(written);
    }

    private Summary summary(PlanMap map, Optional<Job> job, List<FlowStep> steps) {
        Summary summary = new Summary();
        new WorkAnswers(units()).job(map, id).forEach(sentence -> summary.line("%s", sentence));
        return summary.put("pipe_id", id)
                .put("reached", Plainly.warns(map.plan(), "target_reached"))
                .put("limit", map.plan().options().risk().limit())
                .put("site", job.map(Job::site).orElse(null))
                .put(
                        "node_id",
                        job.filter(found -> found.node().isPresent())
                                .map(found -> found.work().id())
                                .orElse(null))
                .put(
                        "valves",
                        job.stream()
                                .flatMap(found -> found.work().valves().stream())
                                .map(Work.Shut::valve)
                                .toList())
                .put("peak_ntu", job.map(Job::peak).orElse(null))
                .put("duration", FlowStep.duration(steps))
                .put("steps", ConditionCommand.facts(steps))
                .put(
                        "replay",
                        job.flatMap(Job::briefing)
                                .map(briefing -> Replay.of(
                                        briefing,
                                        map.plan().pairing().hydraulics().network()))
                                .orElse(null));
    }
}
