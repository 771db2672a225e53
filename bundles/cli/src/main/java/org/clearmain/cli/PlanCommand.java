package org.clearmain.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clearmain.files.Staging;
import org.clearmain.gis.Output;
import org.clearmain.gis.PlanMap;
import org.clearmain.gis.StudyRequest;
import org.clearmain.gis.impact.ImpactRequest;
import org.clearmain.gis.impact.KeptFolder;
import org.clearmain.gis.impact.PeoplePlanMapper;
import org.clearmain.impact.PlanAims;
import org.clearmain.planning.PlanOptions;
import org.clearmain.risk.RiskOptions;
import org.clearmain.task.Monitor;
import org.clearmain.task.ProblemLog;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A conditioning programme for a network. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "plan",
        description = "Choose and date conditioning jobs across a network.",
        footer = {
            "  clearmain plan --pipes mains.shp --model network.inp --hydrants hydrants.shp --valves valves.shp \\",
            "      --jobs-per-year 24 --keep work --out plan.gpkg --works jobs.csv --sheets pack.html",
            "",
            "It spares the most people from the incidents that 'impact' tries, and shares its --keep.",
            "Jobs keep the whole network within --limit. Give the work done to 'clearmain record'."
        })
public final class PlanCommand extends Subcommand {
    private final PlanServices services;

    @Mixin
    private ProgrammeOptions programme = new ProgrammeOptions();

    @Mixin
    private CrewOptions crews = new CrewOptions();

    @Mixin
    private Destination destination = new Destination();

    @Dialog(label = "Folder of incidents")
    @Option(
            names = "--keep",
            paramLabel = "DIR",
            description = "Incidents tried, as 'impact' keeps them. With it, a plan by score counts people too.")
    private @Nullable Path keep;

    @Mixin
    private IncidentOptions incidents = new IncidentOptions();

    @Mixin
    private StudyOptions inputs = new StudyOptions();

    @Mixin
    private WallStateOptions walls = new WallStateOptions();

    @Mixin
    private EventOptions event = new EventOptions();

    @Activate
    public PlanCommand(@Reference PlanServices services) {
        this.services = services;
    }

    @Override
    Summary run(Monitor monitor) {
        NetworkServices network = services.network;
        StudyRequest asked = incidents.applyTo(inputs.requestCountingPeople());
        destination.check(network.files);
        crews.destination.check();
        ProblemLog log = new ProblemLog(monitor);
        RiskOptions risk = event.on(walls.read(network.files, network.parameters, log));
        PlanOptions options = crews.on(programme.on(risk), units(), inputs, services, log);
        PlanAims aims = programme.aims(crews.jobs, keep != null);
        ImpactRequest request = new ImpactRequest(
                risk.walls(),
                risk.limit(),
                incidents.kinds(crews.hydrants.areGiven()),
                incidents.times(),
                incidents.sizes(),
                incidents.burstRate(),
                inputs.perHead(),
                List.of(),
                Optional.ofNullable(keep));
        request.keep().ifPresent(KeptFolder::check);
        Optional<PeoplePlanMapper.Hydrants> points = crews.hydrants.forJobs(network.files, log);
        PlanMap map =
                services.mapper.map(network.studies.prepare(asked, monitor), options, aims, request, points, monitor);
        Output output = map.output()
                .withProblems(log.problems())
                .withInputs(walls.inputs())
                .withInputs(crews.inputs())
                .withOptions(typedOptions());
        for (Map.Entry<Path, Staging.Content> file :
                crews.destination.files(map, services, reports()).entrySet()) {
            output = output.withFile(file.getKey(), file.getValue()::writeTo);
        }
        return PlanSummary.of(map, units())
                .wrote(destination.write(
                        output, () -> destination.reports(units()).plan().html(map), network.files, monitor));
    }
}
