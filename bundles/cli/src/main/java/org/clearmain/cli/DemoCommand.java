package org.clearmain.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import org.clearmain.risk.RiskOptions;
import org.clearmain.state.WallOptions;
import org.clearmain.task.Monitor;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main job on the sample town. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "demo",
        description = "Map the risk of a synthetic town, with a report.",
        footer = "  clearmain demo --out my-demo")
public final class DemoCommand extends Subcommand {
    private final BundleContext context;
    private final RiskJob job;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder to write to (clearmain-demo).")
    private Path folder = Path.of("clearmain-demo");

    @Option(names = "--as-of", paramLabel = "DATE", description = "The date of the walls (today).")
    private LocalDate asOf = LocalDate.now(ZoneId.systemDefault());

    @Mixin
    private TileOptions tiles = new TileOptions();

    @Activate
    public DemoCommand(BundleContext context, @Reference RiskJob job) {
        this.context = context;
        this.job = job;
    }

    @Override
    boolean isJob() {
        return false;
    }

    @Override
    Summary run(Monitor monitor) {
        return job.run(
                        SampleTown.study(SampleTown.folder(context)),
                        RiskOptions.of(WallOptions.asOf(asOf)),
                        new Destination(folder.resolve("town.gpkg"), folder.resolve("report.html"), tiles),
                        units(),
                        output -> output.withOptions(typedOptions()),
                        monitor)
                .line("Open the report in a browser, or drag the GeoPackage into QGIS. The town is synthetic.");
    }
}
