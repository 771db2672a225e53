package org.clearmain.learning;

import java.util.List;
import org.clearmain.planning.Work;
import org.clearmain.task.Problem;

/**
 * Work that was done, with the readings taken in it. Work with none still strips the walls for later tests.
 *
 * @param site the hydrant as the crew knows it; empty if they did not say
 */
public record FlushTest(Work work, String site, List<PeakReading> readings) {
    public FlushTest(Work work, List<PeakReading> readings) {
        this(work, "", readings);
    }

    /** Such as "H0123 (N0499)". */
    public String place() {
        return site.isEmpty() || site.equals(work.id()) ? work.id() : site + " (" + work.id() + ")";
    }

    /** A warning that says where and when the test was. */
    public Problem warning(String code, String message) {
        return Problem.warning(code, message).withValue(place()).at(work.date().toString());
    }
}
