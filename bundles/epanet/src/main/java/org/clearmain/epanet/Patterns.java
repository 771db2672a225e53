package org.clearmain.epanet;

import java.util.stream.IntStream;
import org.clearmain.epanet.Codes.Count;
import org.clearmain.epanet.Codes.Time;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;

/** A model's time patterns, which may be longer than the duration that it was saved with. */
final class Patterns {
    private Patterns() {}

    /** Warns if a pattern goes on to higher factors after a cycle of so many seconds has ended. */
    static void reportAnyCutShort(Project project, long cycle, Monitor monitor) {
        long step = project.get(Time.PATTERN_STEP);
        int within = (int) Math.min(Integer.MAX_VALUE, (cycle + step - 1) / step);
        IntStream.rangeClosed(1, project.count(Count.PATTERNS))
                .filter(pattern -> length(project, pattern) > within
                        && highest(project, pattern, length(project, pattern)) > highest(project, pattern, within))
                .mapToLong(pattern -> CycleLength.wholeDays(step * length(project, pattern)))
                .filter(seconds -> seconds > cycle)
                .max()
                .ifPresent(seconds -> monitor.report(Problem.warning(
                                "pattern_outlasts_cycle",
                                "The cycle is " + CycleLength.hours(cycle)
                                        + ", but a pattern peaks later than that, so its"
                                        + " peak is not taken as ordinary. To include it, give --cycle "
                                        + seconds / 3600 + "h.")
                        .at(project.model().path().toString())));
    }

    private static int length(Project project, int pattern) {
        return project.integer("getpatternlen", pattern);
    }

    private static double highest(Project project, int pattern, int periods) {
        return IntStream.rangeClosed(1, periods)
                .mapToDouble(period -> project.number("getpatternvalue", pattern, period))
                .max()
                .orElse(0);
    }
}
