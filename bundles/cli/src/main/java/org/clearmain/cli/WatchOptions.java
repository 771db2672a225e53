package org.clearmain.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.clearmain.gis.EventMap;
import org.clearmain.gis.Output;
import org.clearmain.loggers.ScenarioFiles;
import org.clearmain.task.InputException;
import org.clearmain.transport.FrameObserver;
import org.clearmain.transport.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The nodes whose turbidity is charted, and written out as it is found. */
final class WatchOptions {
    @Dialog(label = "Nodes to watch")
    @Option(
            names = "--watch",
            paramLabel = "NODE",
            split = ",",
            description = "Nodes to chart, and to write to --series.")
    private List<String> watched = new ArrayList<>();

    @Dialog(label = "Series output", is = Dialog.Content.WRITTEN)
    @Option(names = "--series", paramLabel = "X.csv", description = "Their NTU, against time in seconds.")
    private @Nullable Path series;

    void check() {
        if (series != null && watched.isEmpty()) {
            throw new InputException("--series needs the nodes to write. Name them with --watch.");
        }
        Optional.ofNullable(series).ifPresent(TableDestination::checkTable);
    }

    List<Integer> nodes(Scenario scenario) {
        return ScenarioOptions.naming(
                "--watch",
                () -> watched.stream()
                        .map(id -> scenario.node(id.strip()))
                        .distinct()
                        .toList());
    }

    /**
     * Simulates, then writes. Meanwhile the series goes to a scratch file, so that it takes no memory and appears only
     * with the rest of the output.
     */
    <T> T record(
            Scenario scenario,
            ScenarioFiles files,
            Function<FrameObserver, EventMap> simulation,
            BiFunction<EventMap, Output, T> writing) {
        List<Integer> nodes = nodes(scenario);
        if (series == null) {
            EventMap map = simulation.apply(FrameObserver.NONE);
            return writing.apply(map, map.output());
        }
        try {
            Path scratch = Files.createTempFile("clearmain-series", ".csv");
            try {
                EventMap map;
                try (ScenarioFiles.SeriesWriter writer = files.series(scratch, scenario.network(), nodes)) {
                    map = simulation.apply(writer);
                }
                return writing.apply(map, map.output().withFile(series, staged -> {
                    try (OutputStream out = Files.newOutputStream(staged)) {
                        Files.copy(scratch, out);
                    }
                }));
            } finally {
                Files.deleteIfExists(scratch);
            }
        } catch (IOException e) {
            throw new InputException(
                    "The series cannot be kept in the temporary folder: " + e + ". Free some space there.", e);
        }
    }
}
