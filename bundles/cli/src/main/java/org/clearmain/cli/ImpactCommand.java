package org.clearmain.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clearmain.gis.Layer;
import org.clearmain.gis.Output;
import org.clearmain.gis.PlanMapper;
import org.clearmain.gis.PointFile;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.gis.impact.ImpactMap;
import org.clearmain.gis.impact.ImpactMapper;
import org.clearmain.gis.impact.ImpactRequest;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.transport.SimulationOptions;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Risk in people. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "impact",
        description = "Count who would get discoloured water, how often, and from which mains.",
        footer = {
            "  clearmain impact --pipes mains.shp --model network.inp --hydrants hydrants.shp \\",
            "      --customers customers.shp --out impact.gpkg --report impact.html",
            "",
            "It tries every burst, repair and hydrant draw, and follows the water for a day."
        })
public final class ImpactCommand extends Subcommand {
    private final NetworkServices services;
    private final ImpactMapper mapper;
    private final PlanMapper placer;

    @Mixin
    private IncidentOptions incidents = new IncidentOptions();

    @Mixin
    private HydrantOptions hydrants = new HydrantOptions();

    @Dialog(label = "Turbidity limit", usual = true)
    @Option(
            names = "--limit",
            paramLabel = "NTU",
            converter = Converters.Turbidity.class,
            description = "People who draw water above this are affected (4).")
    private double limit = SimulationOptions.DEFAULT_LIMIT;

    @Dialog(label = "Customer contacts", is = Dialog.Content.POINTS)
    @Option(
            names = "--contacts",
            paramLabel = "FILE",
            description = "Points where customers reported brown water, to check the map against.")
    private @Nullable Path contacts;

    @Option(names = "--contact-layer", paramLabel = "NAME", description = "Their layer, where the file has several.")
    private @Nullable String contactLayer;

    @Dialog(label = "Contact columns")
    @Option(names = "--contact-field", paramLabel = "ROLE=COLUMN", description = "Override a guess. Roles: id, date.")
    private Map<String, String> contactFields = new LinkedHashMap<>();

    /** Taken so that one list of options serves {@code risk} too. */
    @Option(
            names = {"--event", "--event-duration"},
            hidden = true)
    private List<String> testOfRisk = new ArrayList<>();

    @Mixin
    private Destination destination = new Destination();

    @Mixin
    private KeepOptions keep = new KeepOptions();

    @Mixin
    private StudyOptions inputs = new StudyOptions();

    @Mixin
    private WallStateOptions walls = new WallStateOptions();

    @Activate
    public ImpactCommand(
            @Reference NetworkServices services, @Reference ImpactMapper mapper, @Reference PlanMapper placer) {
        this.services = services;
        this.mapper = mapper;
        this.placer = placer;
    }

    @Override
    Summary run(Monitor monitor) {
        StudyRequest asked = PointOptions.adding(
                incidents.applyTo(inputs.requestCountingPeople()),
                PointFile.Kind.CONTACTS,
                contacts,
                contactLayer,
                contactFields);
        Optional<KeepOptions.Part> part = keep.part();
        destination.check(services.files);
        ProblemLog log = new ProblemLog(monitor);
        if (!testOfRisk.isEmpty()) {
            log.report(Problem.warning(
                    "event_unused", "--event and --event-duration set the test in 'risk', and change no incident."));
        }
        ImpactRequest unplaced = new ImpactRequest(
                walls.read(services.files, services.parameters, log),
                limit,
                incidents.kinds(hydrants.areGiven()),
                incidents.times(),
                incidents.sizes(),
                incidents.burstRate(),
                inputs.perHead(),
                List.of(),
                keep.folder());
        Optional<Layer> points = hydrants.read(services.files, log);
        Study study = services.studies.prepare(asked, monitor);
        ImpactRequest request = points.map(layer -> unplaced.withHydrants(hydrants.place(layer, study, placer, log)))
                .orElse(unplaced);
        if (part.isPresent()) {
            int tried = mapper.tryPart(
                    study, request, part.get().number(), part.get().of(), monitor);
            return ImpactSummary.ofPart(part.get(), tried, request.keep().orElseThrow());
        }
        ImpactMap map = mapper.map(study, request, monitor);
        Output output = map.output()
                .withProblems(log.problems())
                .withInputs(walls.inputs())
                .withInputs(hydrants.inputs())
                .withOptions(typedOptions());
        return ImpactSummary.of(map, units())
                .wrote(destination.write(
                        output, () -> destination.reports(units()).impact().html(map), services.files, monitor));
    }
}
