package org.clearmain.cli;

import org.clearmain.gis.StudyRequest;
import org.clearmain.risk.RiskOptions;
import org.clearmain.task.Monitor;
import org.clearmain.task.ProblemLog;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The main job. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "risk",
        description = "Map discolouration risk and accumulated material.",
        footer = "  clearmain risk --pipes mains.shp --model network.inp --out risk.gpkg --report risk.html")
public final class RiskCommand extends Subcommand {
    private final RiskJob job;

    @Mixin
    private StudyOptions study = new StudyOptions();

    @Mixin
    private WallStateOptions walls = new WallStateOptions();

    @Mixin
    private EventOptions event = new EventOptions();

    @Mixin
    private Destination destination = new Destination();

    private final NetworkServices services;

    @Activate
    public RiskCommand(@Reference RiskJob job, @Reference NetworkServices services) {
        this.job = job;
        this.services = services;
    }

    @Override
    Summary run(Monitor monitor) {
        StudyRequest request = study.request();
        ProblemLog log = new ProblemLog(monitor);
        RiskOptions options = event.on(walls.read(services.files, services.parameters, log));
        return job.run(
                request,
                options,
                destination,
                units(),
                output -> output.withProblems(log.problems())
                        .withInputs(walls.inputs())
                        .withOptions(typedOptions()),
                monitor);
    }
}
