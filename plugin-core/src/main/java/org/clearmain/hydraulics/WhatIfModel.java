package org.clearmain.hydraulics;

import java.util.List;
import java.util.Optional;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An open model. No question affects the answer to another, beyond the solver's tolerance. Times are seconds from the
 * start of the cycle. It serves one thread at a time: open one for each thread.
 */
@ConsumerType
public interface WhatIfModel extends AutoCloseable {
    /** Hears the steps of a run as they are solved, so that a long run need not be held in memory. */
    @ConsumerType
    @FunctionalInterface
    interface Steps {
        /** A state that holds from {@code start} for so many seconds, more than 0. */
        void accept(double start, double seconds, Snapshot state);
    }

    /** The same nodes and links, in the same order, as in the cycle for the same request. */
    Network network();

    /** The time of day at which the cycle starts, in seconds from midnight. */
    default double startClock() {
        return 0;
    }

    /**
     * Solves from the start of the cycle for a duration, which may be longer than the cycle. The steps come in order
     * and fill the duration, and one begins wherever an intervention starts or ends, to the nearest second.
     *
     * @throws InputException if an intervention cannot be applied, or the solver halts
     */
    void run(double duration, List<Intervention> interventions, Steps steps, Monitor monitor);

    /**
     * The ordinary state at a time.
     *
     * @throws InputException if the solver halts before then
     */
    Snapshot at(double time, Monitor monitor);

    /**
     * The state just after a draw of so many m³/s begins at a junction, with tanks at their ordinary levels. Further
     * questions about the same time are cheap. A draw that the network cannot meet shows as low or negative
     * pressure, or as less {@link Snapshot#discharge}.
     *
     * @return empty if the solver finds no balance with this draw
     * @throws InputException if the node is not a junction, or the solver halts before that time
     */
    Optional<Snapshot> drawing(double time, int node, double flow, Monitor monitor);

    @Override
    void close();
}
