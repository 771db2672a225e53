package org.clearmain.loggers;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.clearmain.hydraulics.Network;
import org.clearmain.series.Series;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.transport.FrameObserver;
import org.clearmain.transport.Scenario;
import org.osgi.annotation.versioning.ProviderType;

/** The CSV files of a network event. Whatever is wrong with one is an {@link InputException}. */
@ProviderType
public interface ScenarioFiles {
    /** Writes a row of {@code time}, in seconds, and each watched node's NTU for each frame that it observes. */
    @ProviderType
    interface SeriesWriter extends FrameObserver, Closeable {}

    /**
     * A scenario file's contents, and the files that they came from.
     *
     * @param inputs the file itself, then those of its sources
     */
    record Read(Scenario scenario, List<Path> inputs) {}

    /** Adds a file's events to a scenario. Sources are named from the file's own folder. */
    Read read(Path file, Scenario onto, LogOptions options, Monitor monitor);

    /** Reads the turbidity of a source. Its rows may be far apart, since each holds until the next. */
    Series source(Path file, LogOptions options, Monitor monitor);

    /** Opens a file for the series of some nodes, by index. The caller closes it. */
    SeriesWriter series(Path file, Network network, List<Integer> nodes) throws IOException;
}
