package org.clearmain.loggers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.planning.Plan;
import org.clearmain.planning.Work;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** The CSV files of conditioning work. */
@ProviderType
public interface WorkFiles {
    /** Writes {@code step,flow,hold,peak_ntu} in L/s, seconds and NTU. */
    void writeSteps(List<FlowStep> steps, Path file) throws IOException;

    /** Writes a row for each step of each job, which {@link #read} takes back once the work is done. */
    void writeJobs(Plan plan, Path file) throws IOException;

    /**
     * Reads work done: a row for each step, with its date, its node or main, its flow and its hold. Neighbouring rows of
     * one date, place and job are the steps of one piece of work.
     *
     * @param options of which only the order of day and month is used
     * @throws InputException listing the rows that are wrong
     */
    List<Work> read(Path file, LogOptions options, Monitor monitor);
}
