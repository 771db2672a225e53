package org.clearmain.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.clearmain.risk.RiskOptions;
import org.clearmain.state.WallOptions;
import org.clearmain.task.Monitor;
import org.clearmain.wording.DisplayUnits;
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

    @Option(names = "--as-of", paramLabel = "DATE", description = "The day for which to work out the risk (today).")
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
        Path sample = SampleTown.folder(context);
        List<String> shared = new ArrayList<>();
        if (typedOptions().containsKey("--as-of")) {
            shared.addAll(List.of("--as-of", asOf.toString()));
        }
        if (units() == DisplayUnits.US) {
            shared.addAll(List.of("--units", "us"));
        }
        DemoSequel sequel = DemoSequel.of(sample, folder, shared);
        return job.run(
                        SampleTown.study(sample),
                        RiskOptions.of(WallOptions.asOf(asOf)),
                        new Destination(folder.resolve("town.gpkg"), folder.resolve("report.html"), tiles),
                        units(),
                        output -> output.withOptions(typedOptions()),
                        monitor)
                .line("Open the report in a browser, or drag the GeoPackage into QGIS. The town is synthetic.")
                .line("%nNext, count the town's people at risk (about a minute):%n  %s", sequel.peopleAtRisk())
                .line(
                        "%nThen plan a year's cleaning, with a sheet for each crew (a few minutes):%n  %s",
                        sequel.crewPack());
    }
}
