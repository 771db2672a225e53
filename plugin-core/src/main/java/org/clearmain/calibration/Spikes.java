package org.clearmain.calibration;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.series.Series;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/** Finds the readings of flow that pass all others near them and fall straight back. */
final class Spikes {
    /** A factor on flow. A reading that passes the rest by less does the wall little harm, and may well be true. */
    private static final double CLEAR_OF = 1.1;

    private Spikes() {}

    /** Looks back over a window in seconds. */
    static Series removed(Series logged, double window, Monitor monitor) {
        Series flows = logged.known();
        BitSet spikes = new BitSet();
        // The rows within the window that no later one has equalled, highest first.
        Deque<Integer> candidates = new ArrayDeque<>(List.of(0));
        for (int row = 1; row + 1 < flows.size(); row++) {
            while (candidates.size() > 1 && flows.time(candidates.getFirst() + 1) <= flows.time(row) - window) {
                candidates.removeFirst();
            }
            double limit = CLEAR_OF * size(flows, candidates.getFirst());
            if (size(flows, row) > limit
                    && size(flows, row + 1) <= limit
                    && !recursNextDay(flows, row)
                    && size(flows, row) > CLEAR_OF * size(flows, row + 1)) {
                spikes.set(logged.indexAt(flows.time(row)));
                continue;
            }
            while (!candidates.isEmpty() && size(flows, candidates.getLast()) <= size(flows, row)) {
                candidates.removeLast();
            }
            candidates.add(row);
        }
        if (spikes.isEmpty()) {
            return logged;
        }
        monitor.report(Problem.warning(
                "lone_dropped",
                "Left out " + Figures.count(spikes.cardinality(), "lone high reading") + " of " + logged.name()
                        + ", from " + logged.timeline().describe(logged.time(spikes.nextSetBit(0)))
                        + ". The flow before each holds instead."));
        return logged.without(spikes::get);
    }

    /** A daily peak may last for one reading, and on the first day has nothing before it to compare with. */
    private static boolean recursNextDay(Series flows, int row) {
        double then = flows.time(row) + Si.DAY;
        return IntStream.rangeClosed(flows.indexAt(Math.nextDown(then - Si.HOUR)) + 1, flows.indexAt(then + Si.HOUR))
                .anyMatch(other -> CLEAR_OF * size(flows, other) >= size(flows, row));
    }

    private static double size(Series flows, int row) {
        return Math.abs(flows.value(row));
    }
}
