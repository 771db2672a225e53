package org.clearmain.cli;

import org.clearmain.gis.GisFiles;
import org.clearmain.gis.ParameterFiles;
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

    private final GisFiles files;
    private final ParameterFiles parameterFiles;

    @Activate
    public RiskCommand(@Reference RiskJob job, @Reference GisFiles files, @Reference ParameterFiles parameterFiles) {
        this.job = job;
        this.files = files;
        this.parameterFiles = parameterFiles;
    }

    @Override
    Summary run(Monitor monitor) {
        StudyRequest request = study.request();
        ProblemLog log = new ProblemLog(monitor);
        RiskOptions options = event.on(walls.read(files, parameterFiles, log));
        return job.run(
                request,
                options,
                destination,
                output -> output.withProblems(log.problems())
                        .withInputs(walls.inputs())
                        .withOptions(typedOptions()),
                monitor);
    }
}
