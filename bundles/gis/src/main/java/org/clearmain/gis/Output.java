package org.clearmain.gis;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.clearmain.state.StoredWall;
import org.clearmain.task.InputException;
import org.clearmain.task.Problem;

/** Everything that one run writes. Immutable. */
public final class Output {
    private final String command;
    private final LocalDate asOf;
    private final Inventory inventory;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<Path> inputs = new ArrayList<>();
    private final Map<String, String> options = new LinkedHashMap<>();
    private final Map<Path, Content> files = new LinkedHashMap<>();
    private List<StoredWall> walls = List.of();

    /** Writes a file's content to the temporary path that it is given. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path temporary) throws IOException;
    }

    private Output(String command, LocalDate asOf, Inventory inventory) {
        this.command = command;
        this.asOf = asOf;
        this.inventory = inventory;
    }

    /**
     * An output with no layers yet, which records the study's input files.
     *
     * @param command the kind of run, such as {@code risk}; its problems and its record replace those of the last such run
     */
    public static Output of(String command, Study study, LocalDate asOf) {
        return new Output(command, asOf, study.inventory()).withInputs(study.inputs());
    }

    /** Adds a layer, in place of any with the same name. */
    public Output withLayer(Layer layer) {
        return with(copy -> {
            copy.layers.removeIf(earlier -> earlier.name().equals(layer.name()));
            copy.layers.add(layer);
        });
    }

    public Output withWalls(List<StoredWall> state) {
        return with(copy -> copy.walls = List.copyOf(state));
    }

    public Output withProblems(List<Problem> more) {
        return with(copy -> copy.problems.addAll(more));
    }

    /** Adds files whose checksums are recorded, and which are never overwritten. */
    public Output withInputs(List<Path> more) {
        return with(copy -> copy.inputs.addAll(more));
    }

    /** Adds options to the record of the run. */
    public Output withOptions(Map<String, String> more) {
        return with(copy -> copy.options.putAll(more));
    }

    /** Adds a file, such as a report, that appears together with the layers or not at all. */
    public Output withFile(Path file, Content content) {
        if (files.containsKey(file)) {
            throw new InputException(file + " is named for two outputs. Give each a name of its own.");
        }
        return with(copy -> copy.files.put(file, content));
    }

    public String command() {
        return command;
    }

    public LocalDate asOf() {
        return asOf;
    }

    public Inventory inventory() {
        return inventory;
    }

    public List<Layer> layers() {
        return List.copyOf(layers);
    }

    /** With none, any walls that are already stored stay as they are. */
    public List<StoredWall> walls() {
        return walls;
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    public List<Path> inputs() {
        return inputs.stream().distinct().toList();
    }

    public Map<String, String> options() {
        return Collections.unmodifiableMap(options);
    }

    public Map<Path, Content> files() {
        return Collections.unmodifiableMap(files);
    }

    private Output with(Consumer<Output> change) {
        Output copy = new Output(command, asOf, inventory);
        copy.layers.addAll(layers);
        copy.problems.addAll(problems);
        copy.inputs.addAll(inputs);
        copy.options.putAll(options);
        copy.files.putAll(files);
        copy.walls = walls;
        change.accept(copy);
        return copy;
    }
}
