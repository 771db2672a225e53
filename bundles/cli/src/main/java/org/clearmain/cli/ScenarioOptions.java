package org.clearmain.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.clearmain.files.InputFile;
import org.clearmain.loggers.LogOptions;
import org.clearmain.loggers.ScenarioFiles;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.transport.Scenario;
import org.clearmain.units.ClockTime;
import org.clearmain.units.Quantity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say what happens in a network. */
final class ScenarioOptions {
    /** A source's rows may be any time apart: each holds until the next. */
    private static final LogOptions SOURCE_LOGS = LogOptions.DEFAULT.withLongestBridge(Double.POSITIVE_INFINITY);

    @Dialog(label = "Draws", usual = true)
    @Option(
            names = "--draw",
            paramLabel = "NODE,FLOW,START,TIME",
            description = "Take water at a junction, as in J12,5L/s,07:00,2h.")
    private List<String> draws = new ArrayList<>();

    @Dialog(label = "Bursts", usual = true)
    @Option(
            names = "--burst",
            paramLabel = "NODE,SIZE,START,TIME",
            description = "Open a hole at a junction, as in J12,50mm,07:00,2h.")
    private List<String> bursts = new ArrayList<>();

    @Dialog(label = "Closures", usual = true)
    @Option(
            names = "--close",
            paramLabel = "LINK,START,TIME",
            description = "Shut a pipe, pump or valve, as in P7,07:00,4h.")
    private List<String> closures = new ArrayList<>();

    @Dialog(label = "Turbid sources")
    @Option(
            names = "--source",
            paramLabel = "NODE,X.csv",
            description = "Water leaves a node at least as turbid as a series says.")
    private List<String> sources = new ArrayList<>();

    @Dialog(label = "Scenario file")
    @Option(
            names = "--scenario",
            paramLabel = "X.csv",
            description = "Any of those, a row each: event,place,size,start,duration.")
    private @Nullable Path file;

    @Dialog(label = "Duration of the run", usual = true)
    @Option(
            names = "--duration",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "How long to follow it (24h).")
    private @Nullable Double duration;

    /** Reads all that can be read without the network, so that a slip is refused before the model is solved. */
    List<UnaryOperator<Scenario>> events(ScenarioFiles files, List<Path> inputs, Monitor monitor) {
        List<UnaryOperator<Scenario>> events = new ArrayList<>();
        if (file != null) {
            Path table = file;
            InputFile.check(table, Long.MAX_VALUE);
            events.add(scenario -> {
                ScenarioFiles.Read read = files.read(table, scenario, SOURCE_LOGS, monitor);
                inputs.addAll(read.inputs());
                return read.scenario();
            });
        }
        draws.forEach(text -> events.add(event("--draw", text, "J12,5L/s,07:00,2h", parts -> {
            double flow = Quantity.FLOW.parse(parts.get(1));
            Period when = when(parts);
            return scenario -> scenario.withDraw(parts.get(0), flow, when.from(), when.seconds());
        })));
        bursts.forEach(text -> events.add(event("--burst", text, "J12,50mm,07:00,2h", parts -> {
            double diameter = Quantity.LENGTH.parse(parts.get(1));
            Period when = when(parts);
            return scenario -> scenario.withBurst(parts.get(0), diameter, when.from(), when.seconds());
        })));
        closures.forEach(text -> events.add(event("--close", text, "P7,07:00,4h", parts -> {
            Period when = when(parts);
            return scenario -> scenario.withClosure(parts.get(0), when.from(), when.seconds());
        })));
        sources.forEach(text -> events.add(event("--source", text, "R1,works.csv", parts -> {
            Path log = Converters.path(parts.get(1));
            Series turbidity = files.source(log, SOURCE_LOGS, monitor);
            inputs.add(log);
            return scenario -> scenario.withSource(parts.get(0), turbidity);
        })));
        Optional.ofNullable(duration).ifPresent(seconds -> events.add(scenario -> scenario.withDuration(seconds)));
        return events;
    }

    /** Splits a value as its example is split, and puts the option before any complaint, now or later. */
    private static UnaryOperator<Scenario> event(
            String option, String text, String example, Function<List<String>, UnaryOperator<Scenario>> reading) {
        List<String> parts = Stream.of(text.split(",", -1)).map(String::strip).toList();
        if (parts.size() != example.split(",", -1).length || parts.contains("")) {
            throw new InputException(option + " cannot be '" + text + "'. Write it like " + example + ".");
        }
        UnaryOperator<Scenario> event = naming(option + " " + text, () -> reading.apply(parts));
        return scenario -> naming(option + " " + text, () -> event.apply(scenario));
    }

    /** From the last two parts. */
    private static Period when(List<String> parts) {
        double start = ClockTime.parse(parts.get(parts.size() - 2));
        return new Period(start, start + Quantity.DURATION.parse(parts.get(parts.size() - 1)));
    }

    static <T> T naming(String option, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException | CommandLine.TypeConversionException e) {
            throw new InputException(option + ": " + e.getMessage(), e);
        }
    }
}
