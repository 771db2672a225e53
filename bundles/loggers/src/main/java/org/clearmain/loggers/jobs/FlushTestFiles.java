package org.clearmain.loggers.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.clearmain.learning.FlushTest;
import org.clearmain.learning.Suggestions;
import org.clearmain.loggers.LogOptions;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;

/** The table of tests at hydrants: that of work done, with readings. */
public interface FlushTestFiles {
    /** NTU: the top of the range of most portable meters. */
    double USUAL_METER_RANGE = 1000;

    /** Some tests, and every file that was read for them. */
    record Tests(List<FlushTest> tests, List<Path> files) {}

    /**
     * Reads a row for each step, which may have a reading or name a log to take one from.
     *
     * @param meterRange NTU at and above which a reading is only a lower bound
     * @throws InputException listing the rows that are wrong, or if the readings are a plan's own predictions
     */
    Tests read(Path file, LogOptions options, double meterRange, Monitor monitor);

    /** Where a crew finds a junction. The street is empty, and the coordinates NaN, where they are not known. */
    record Whereabouts(String street, double x, double y) {}

    /** Writes the table for a crew, with the readings blank. */
    void writeSheet(Suggestions suggestions, IntFunction<Whereabouts> junctions, Path file) throws IOException;
}
