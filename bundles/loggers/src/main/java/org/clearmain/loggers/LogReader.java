package org.clearmain.loggers;

import java.nio.file.Path;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** Reads loggers' CSV files, wide (a column for each series) or long (a row for each meter and time). */
@ProviderType
public interface LogReader {
    /**
     * Reads a file's layout and times. What is assumed or repaired goes to the monitor, now and as each series is taken.
     *
     * @throws InputException if it is not a log
     */
    Log read(Path file, LogOptions options, Monitor monitor);
}
