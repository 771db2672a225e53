package org.clearmain.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.clearmain.gis.Output;
import org.clearmain.gis.StudyRequest;
import org.clearmain.report.draw.TileAddress;
import org.clearmain.risk.RiskOptions;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.ui.Workspaces;
import org.clearmain.wording.DisplayUnits;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Opens the desktop window. Its bundle is optional, and is looked up only here, so that no other command loads Swing. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "ui",
        description = "Explore risk, try events and style layers on a desktop map.",
        footer = {"  clearmain ui", "  clearmain ui --pipes mains.shp --model network.inp", "  clearmain ui risk.gpkg"})
public final class UiCommand extends Subcommand {
    private static final List<String> WINDOW_OPTIONS = List.of("--sample", "--dark", "--json", "--debug");

    private final BundleContext context;
    private final NetworkServices services;

    @Parameters(arity = "0..1", paramLabel = "OUTPUT", description = "An earlier output to open, as it was saved.")
    private @Nullable Path output;

    @Option(names = "--sample", description = "Open the sample town.")
    private boolean sample;

    @Option(names = "--dark", description = "Start in the dark theme.")
    private boolean dark;

    @Mixin
    private StudyOptions study = new StudyOptions();

    @Mixin
    private WallStateOptions walls = new WallStateOptions();

    @Mixin
    private EventOptions event = new EventOptions();

    @Mixin
    private TileOptions tiles = new TileOptions();

    @Activate
    public UiCommand(BundleContext context, @Reference NetworkServices services) {
        this.context = context;
        this.services = services;
    }

    @Override
    boolean isJob() {
        return false;
    }

    @Override
    Summary run(Monitor monitor) {
        boolean ownData = study.hasPipes() || study.hasHydraulics();
        boolean options = !WINDOW_OPTIONS.containsAll(typedOptions().keySet());
        if ((sample && ownData) || (output != null && (sample || options))) {
            throw new InputException(
                    "Open one thing: your own data, --sample, or an earlier output, which takes no options. To go on from an output, use --state.");
        }
        if (options && !sample && !ownData) {
            throw new InputException("These options need data to act on. Add --pipes, --model or --sample.");
        }
        ServiceReference<?> service = context.getServiceReference("org.clearmain.ui.Workspaces");
        if (service == null) {
            throw new InputException(
                    "The window is not installed, or did not start. Check that clearmain-ui.jar is in the bundles folder.");
        }
        ProblemLog log = new ProblemLog();
        RiskOptions risk = event.on(walls.read(services.files, services.parameters, log));
        try {
            new Opening(ownData, risk, log.problems()).show(context.getService(service));
        } finally {
            context.ungetService(service);
        }
        return new Summary();
    }

    /** All that names the window's types, which a host without its bundle could not load. */
    private final class Opening {
        private final Optional<StudyRequest> request;
        private final RiskOptions risk;
        private final List<Problem> problems;
        private final Optional<TileAddress> baseMap = tiles.address();

        Opening(boolean ownData, RiskOptions risk, List<Problem> problems) {
            request = Optional.of(study).filter(options -> ownData).map(StudyOptions::request);
            this.risk = risk;
            this.problems = problems;
        }

        void show(Object workspaces) {
            Map<String, String> typed = typedOptions();
            UnaryOperator<Output> record =
                    run -> run.withProblems(problems).withInputs(walls.inputs()).withOptions(typed);
            ((Workspaces) workspaces).show(dark, workspace -> {
                workspace.useUsUnits(units() == DisplayUnits.US);
                baseMap.ifPresent(address -> workspace.offerBaseMap(address.template(), address.attribution()));
                if (output != null) {
                    workspace.openOutput(output);
                } else if (sample) {
                    workspace.openSample(risk, record);
                }
                request.ifPresent(data -> workspace.open(data, risk, record));
            });
        }
    }
}
