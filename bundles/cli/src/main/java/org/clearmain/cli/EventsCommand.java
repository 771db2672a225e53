package org.clearmain.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clearmain.calibration.EventCriteria;
import org.clearmain.calibration.EventFinder;
import org.clearmain.calibration.FlowEvent;
import org.clearmain.files.CsvWriter;
import org.clearmain.report.answer.TrunkAnswers;
import org.clearmain.series.Series;
import org.clearmain.series.Timeline;
import org.clearmain.task.Monitor;
import org.clearmain.task.ProblemLog;
import org.clearmain.trunk.TrunkRun;
import org.clearmain.trunk.TrunkSimulator;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Likely events in a flow log. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "events",
        description = "Find where a flow log probably mobilised material.",
        footer = "  clearmain events --flows log.csv --diameter 300mm --roughness 2mm --length 6.4km --min-rise 10%%")
public final class EventsCommand extends Subcommand {
    private static final List<String> FIELDS =
            List.of("start", "end", "peak_time", "peak_flow", "peak_shear", "earlier_shear", "peak_ntu");
    private static final int LISTED = 10;

    private final TrunkServices services;
    private final EventFinder finder;
    private final TrunkSimulator simulator;

    @Mixin
    private TrunkOptions options = new TrunkOptions();

    @Mixin
    private FindingOptions finding = new FindingOptions();

    @Mixin
    private TableDestination destination = new TableDestination();

    @Activate
    public EventsCommand(
            @Reference TrunkServices services, @Reference EventFinder finder, @Reference TrunkSimulator simulator) {
        this.services = services;
        this.finder = finder;
        this.simulator = simulator;
    }

    @Override
    Summary run(Monitor monitor) {
        destination.check();
        ProblemLog log = new ProblemLog(monitor);
        TrunkInput input = options.read(services, log);
        EventCriteria criteria = finding.read();
        TrunkRun run = simulator.run(input.trunk(), criteria.screened(input.flows(), log), log);
        // The run has already told of whatever is wrong with the logs.
        List<FlowEvent> events = finder.find(input.trunk(), input.flows(), criteria, Monitor.SILENT);
        Series turbidity =
                run.turbidityWithPeaks(events.stream().map(FlowEvent::period).toList());
        Timeline timeline = turbidity.timeline();
        List<Map<String, @Nullable Object>> rows =
                events.stream().map(event -> facts(event, turbidity)).toList();
        List<Path> written = destination.write(
                input.files(),
                file -> write(rows, file),
                () -> reports().trunk().events(run, events, input.subject(), log.problems()),
                Map.of());

        Summary summary = Summary.answering(new TrunkAnswers(units()).events(events, turbidity))
                .line(
                        "Found %s from %s.%s",
                        Figures.count(events.size(), "event"),
                        timeline.describe(turbidity.span()),
                        events.size() > LISTED ? " The greatest rises in shear:" : "");
        events.stream()
                .sorted(Comparator.comparingDouble(FlowEvent::rise).reversed())
                .limit(LISTED)
                .sorted(Comparator.comparingDouble(FlowEvent::peakTime))
                .forEach(event -> summary.line(
                        "  %s  %8s  %11s  shear %.2f Pa, up from %.2f",
                        timeline.describe(event.period().from()),
                        Figures.span(event.period().seconds()),
                        units().flow().text(event.peakFlow()),
                        event.peakShear(),
                        event.earlierShear()));
        return summary.put("count", events.size()).put("events", rows).wrote(written);
    }

    private static Map<String, @Nullable Object> facts(FlowEvent event, Series turbidity) {
        Timeline timeline = turbidity.timeline();
        List<Object> values = List.of(
                timeline.format(event.period().from()),
                timeline.format(Math.rint(event.period().to())),
                timeline.format(event.peakTime()),
                event.peakFlow() / Si.LITRE,
                event.peakShear(),
                event.earlierShear(),
                turbidity.highest(event.period()));
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        IntStream.range(0, FIELDS.size()).forEach(i -> facts.put(FIELDS.get(i), values.get(i)));
        return facts;
    }

    private static void write(List<Map<String, @Nullable Object>> rows, Path file) throws IOException {
        try (CsvWriter out = new CsvWriter(file, FIELDS)) {
            for (Map<String, @Nullable Object> row : rows) {
                out.row(new ArrayList<>(row.values()));
            }
        }
    }
}
