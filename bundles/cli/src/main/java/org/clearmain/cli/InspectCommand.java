package org.clearmain.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearmain.asset.Pipe;
import org.clearmain.files.Staging;
import org.clearmain.gis.RiskMap;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.outlook.Inspector;
import org.clearmain.report.draw.OutlookCharts;
import org.clearmain.risk.PipeRisk;
import org.clearmain.risk.RiskOptions;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One main of a risk map, as a click on it shows it. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "inspect",
        description = "Show one main's figures, and chart the curves behind them.",
        footer = "  clearmain inspect --pipes mains.shp --model network.inp --pipe-id P7 --charts p7")
public final class InspectCommand extends Subcommand {
    /** Pixels, which suit a panel beside a map. */
    private static final int CHART_WIDTH = 380;

    private static final int CHART_HEIGHT = 190;

    private final NetworkServices services;
    private final RiskJob job;
    private final Inspector inspector;

    @Dialog(label = "Main ID", usual = true)
    @Option(names = "--pipe-id", paramLabel = "ID", description = "The main, by its ID in the inventory.")
    private @Nullable String id;

    @Dialog(label = "Nearest to")
    @Option(
            names = "--at",
            paramLabel = "X,Y",
            description = "Or the main nearest to a point, in the mains' coordinates.")
    private @Nullable String at;

    @Option(
            names = "--within",
            paramLabel = "N",
            converter = Converters.Plain.class,
            description = "How far from it to look, in the same units (any distance).")
    private double reach = Double.POSITIVE_INFINITY;

    @Dialog(label = "Folder for charts", usual = true, is = Dialog.Content.WRITTEN)
    @Option(names = "--charts", paramLabel = "DIR", description = "Where to draw its four charts, as PNG files.")
    private @Nullable Path folder;

    @Mixin
    private StudyOptions inputs = new StudyOptions();

    @Mixin
    private WallStateOptions walls = new WallStateOptions();

    @Mixin
    private EventOptions event = new EventOptions();

    @Activate
    public InspectCommand(@Reference NetworkServices services, @Reference RiskJob job, @Reference Inspector inspector) {
        this.services = services;
        this.job = job;
        this.inspector = inspector;
    }

    @Override
    Summary run(Monitor monitor) {
        if ((id == null) == (at == null)) {
            throw new InputException("Name the main with either --pipe-id or --at.");
        }
        Optional<Point> point = Optional.ofNullable(at).map(InspectCommand::point);
        StudyRequest request = inputs.request();
        RiskOptions options = event.on(walls.read(services.files, services.parameters, monitor));
        Study study = services.studies.prepare(request, monitor);
        MainAtPoint found = point.isEmpty()
                ? named(study)
                : MainAtPoint.nearest(study, point.get(), reach)
                        .orElseThrow(() -> new InputException("There is no main at that place."));
        RiskMap map = job.assess(study, options, monitor);
        PipeRisk risk = map.assessment().pipes().get(found.main());
        Map<String, String> figures = new MainFigures(map, risk, units()).byLabel();
        Summary summary = new Summary().line("Main %s", risk.pipe().id());
        figures.forEach((label, text) -> summary.line("  %-24s %s", label, text));
        return draw(map, found.main(), summary)
                .put("pipe_id", risk.pipe().id())
                .put("figures", figures)
                .put(
                        "shape",
                        study.inventory()
                                .geometry(found.main())
                                .map(Geometry::toText)
                                .orElse(null))
                .put("link", found.link())
                .put("node", found.junction());
    }

    private MainAtPoint named(Study study) {
        List<Pipe> mains = study.inventory().pipes();
        int[] matches = IntStream.range(0, mains.size())
                .filter(main -> mains.get(main).id().equals(id))
                .toArray();
        if (matches.length != 1) {
            throw new InputException(
                    matches.length == 0
                            ? "No main has the ID '" + id + "'."
                            : matches.length + " mains have the ID '" + id + "'. Point to one with --at.");
        }
        return new MainAtPoint(study, matches[0], Optional.empty());
    }

    /** A main that was not assessed has no charts. */
    private Summary draw(RiskMap map, int main, Summary summary) {
        List<Object> charts = new ArrayList<>();
        List<Path> files = new ArrayList<>();
        if (folder != null && map.assessment().pipes().get(main).worst().isPresent()) {
            try (Staging staging = new Staging()) {
                for (OutlookCharts.Titled chart : OutlookCharts.of(
                        inspector.outlook(map.study().pairing(), map.assessment(), main),
                        map.assessment().options(),
                        units())) {
                    Path file = folder.resolve("chart-" + (files.size() + 1) + ".png");
                    staging.write(file, temporary -> Files.write(temporary, chart.png(CHART_WIDTH, CHART_HEIGHT)));
                    files.add(file);
                    charts.add(Summary.object("title", chart.title(), "file", file.toString()));
                }
                staging.commit();
            }
        }
        return summary.put("charts", charts).wrote(files);
    }

    private static Point point(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 2 || !Converters.isNumber(parts[0]) || !Converters.isNumber(parts[1])) {
            throw new InputException("--at cannot be '" + text + "'. Write it like 431250,287400.");
        }
        return new GeometryFactory()
                .createPoint(new Coordinate(Double.parseDouble(parts[0]), Double.parseDouble(parts[1])));
    }
}
