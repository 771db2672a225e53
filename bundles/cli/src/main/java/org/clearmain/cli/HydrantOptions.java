package org.clearmain.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearmain.files.Connections;
import org.clearmain.gis.GisFiles;
import org.clearmain.gis.Layer;
import org.clearmain.gis.PlanMapper;
import org.clearmain.gis.Study;
import org.clearmain.gis.impact.PeoplePlanMapper;
import org.clearmain.planning.Hydrant;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a network's hydrants. */
final class HydrantOptions {
    @Dialog(usual = true, is = Dialog.Content.POINTS)
    @Option(names = "--hydrants", paramLabel = "FILE", description = "Points at which water can be drawn.")
    private @Nullable String hydrants;

    @Option(names = "--hydrant-layer", paramLabel = "NAME", description = "Their layer, if the file has several.")
    private @Nullable String layer;

    @Dialog(label = "Hydrant ID column")
    @Option(names = "--hydrant-id", paramLabel = "COLUMN", description = "The column that names them.")
    private @Nullable String idColumn;

    @Dialog(label = "Hydrant reach")
    @Option(
            names = "--snap",
            paramLabel = "LENGTH",
            converter = Converters.Length.class,
            description = "How far one may be from a junction (100m).")
    private @Nullable Double reach;

    boolean areGiven() {
        return hydrants != null;
    }

    /** Needs no network, so that a slip is refused before the model is solved. */
    Optional<Layer> read(GisFiles files, Monitor monitor) {
        if (hydrants == null) {
            if (Stream.of(layer, idColumn, reach).anyMatch(Objects::nonNull)) {
                throw new InputException(
                        "--hydrant-layer, --hydrant-id and --snap need the hydrants. Name them with --hydrants.");
            }
            return Optional.empty();
        }
        List<Path> file = inputs();
        if (file.isEmpty()) {
            return Optional.of(files.queryPoints(hydrants, Optional.ofNullable(layer), monitor));
        }
        return Optional.of(
                layer == null ? files.readPoints(file.get(0), monitor) : files.read(file.get(0), layer, monitor));
    }

    List<Hydrant> place(Layer points, Study study, PlanMapper mapper, Monitor monitor) {
        return mapper.hydrants(study, points, idColumn, requireNonNullElse(reach, PlanMapper.DEFAULT_REACH), monitor);
    }

    /** As {@link #read}, for a planner that places them itself. */
    Optional<PeoplePlanMapper.Hydrants> forJobs(GisFiles files, Monitor monitor) {
        return read(files, monitor)
                .map(points -> new PeoplePlanMapper.Hydrants(
                        points, Optional.ofNullable(idColumn), requireNonNullElse(reach, PlanMapper.DEFAULT_REACH)));
    }

    /** Their file, unless they are in a database. */
    List<Path> inputs() {
        return Stream.ofNullable(hydrants)
                .filter(source -> !Connections.is(source))
                .map(source -> Converters.file("--hydrants", source))
                .toList();
    }
}
