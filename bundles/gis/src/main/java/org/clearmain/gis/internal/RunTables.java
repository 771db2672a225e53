package org.clearmain.gis.internal;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.asset.Pipe;
import org.clearmain.files.Connections;
import org.clearmain.files.InputFile;
import org.clearmain.files.Release;
import org.clearmain.gis.Field;
import org.clearmain.gis.Layer;
import org.clearmain.gis.Output;
import org.clearmain.gis.store.LazyFeatures;
import org.clearmain.gis.store.Shapes;
import org.clearmain.gis.style.NamedStyles;
import org.clearmain.task.Problem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** The problems and runs tables. Each row names its command, so that one kind of run leaves another's rows alone. */
final class RunTables {
    static final String PROBLEMS = "problems";
    static final String RUNS = "runs";

    private static final List<String> PROBLEM_FIELDS =
            List.of("command", "severity", "code", "message", "pipe_id", "value", "location");
    private static final List<String> RUN_FIELDS =
            List.of("command", "version", "as_of", "written", "options", "inputs");

    private final Output output;
    private final Map<String, Integer> firstWithId = new HashMap<>();

    /** A row's text, by field. */
    private record Entry(List<@Nullable String> cells) {
        static Entry of(@Nullable String... cells) {
            return new Entry(Arrays.asList(cells));
        }
    }

    RunTables(Output output) {
        this.output = output;
    }

    /** A layer of points, each halfway along the main that it concerns. */
    Layer problems(Supplier<List<Problem>> problems, Optional<Layer> earlier) {
        List<Entry> kept = others(earlier, PROBLEM_FIELDS);
        // Read when the table is written, which is last, so that what writing the layers found is in it too.
        Iterable<Entry> rows =
                () -> Stream.concat(kept.stream(), problems.get().stream().map(this::entry))
                        .iterator();
        return output.inventory()
                .layer(PROBLEMS, rows, Point.class, this::place, fields(PROBLEM_FIELDS))
                .withStyle(NamedStyles.problems());
    }

    Layer runs(Optional<Layer> earlier) {
        JsonObject options = new JsonObject();
        output.options().forEach((name, value) -> options.addProperty(name, Connections.masked(value)));
        JsonObject inputs = new JsonObject();
        output.inputs().forEach(file -> inputs.addProperty(file.toString(), "sha256:" + InputFile.sha256(file)));
        List<Entry> rows = new ArrayList<>(others(earlier, RUN_FIELDS));
        rows.add(Entry.of(
                output.command(),
                Release.VERSION,
                output.asOf().toString(),
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                options.toString(),
                inputs.toString()));
        return Layer.of(RUNS, LazyFeatures.table(RUNS, rows, fields(RUN_FIELDS)));
    }

    private Entry entry(Problem problem) {
        return Entry.of(
                output.command(),
                problem.severity().name().toLowerCase(Locale.ROOT),
                problem.code(),
                problem.message(),
                problem.pipeId(),
                problem.value(),
                problem.location());
    }

    private @Nullable Point place(Entry entry) {
        String id = entry.cells().get(PROBLEM_FIELDS.indexOf("pipe_id"));
        if (id == null || id.isEmpty()) {
            return null;
        }
        List<Pipe> pipes = output.inventory().pipes();
        for (int i = firstWithId.isEmpty() ? 0 : pipes.size(); i < pipes.size(); i++) {
            firstWithId.putIfAbsent(pipes.get(i).id(), i);
        }
        return Optional.ofNullable(firstWithId.get(id))
                .flatMap(output.inventory()::geometry)
                .filter(Lineal.class::isInstance)
                .map(line -> new LengthIndexedLine(line).extractPoint(line.getLength() / 2))
                .map(middle -> Shapes.FACTORY.createPoint(new CoordinateXY(middle)))
                .orElse(null);
    }

    private List<Entry> others(Optional<Layer> earlier, List<String> names) {
        List<Entry> rows = new ArrayList<>();
        earlier.ifPresent(layer -> LazyFeatures.forEach(layer.features(), row -> {
            if (!output.command().equals(row.getAttribute("command"))) {
                rows.add(new Entry(names.stream()
                        .map(row::getAttribute)
                        .map(value -> Objects.toString(value, null))
                        .toList()));
            }
        }));
        return rows;
    }

    private static List<Field<Entry>> fields(List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(i ->
                        Field.<Entry>text(names.get(i), entry -> entry.cells().get(i)))
                .toList();
    }
}
