package org.clearmain.numeric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.clearmain.task.Monitor;

/** Spreads independent work over all cores. It uses the caller's fork-join pool, so the bundle owns no threads. */
public final class ParallelLoop {
    private static final int PROGRESS_REPORTS = 200;

    /** Many small pieces of work are taken in about so many runs, so that threads do not contend for each. */
    private static final int GRAINS = 2000;

    private ParallelLoop() {}

    /**
     * The results for 0 to {@code count - 1}, in that order whatever the number of threads. Each thread takes the next that
     * is not yet begun, so that none stands idle while another has a costly run of them.
     */
    public static <T> List<T> map(int count, String stage, Monitor monitor, IntFunction<T> work) {
        int stride = Math.max(1, count / PROGRESS_REPORTS);
        int grain = Math.max(1, count / GRAINS);
        AtomicInteger done = new AtomicInteger();
        AtomicInteger next = new AtomicInteger();
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        monitor.checkpoint(stage, 0);
        IntStream.range(0, (count + grain - 1) / grain).parallel().forEach(turn -> {
            int first = next.getAndAdd(grain);
            for (int index = first; index < Math.min(count, first + grain); index++) {
                results.set(index, work.apply(index));
                int finished = done.incrementAndGet();
                if (finished % stride == 0 || monitor.isCancelled()) {
                    monitor.checkpoint(stage, (double) finished / count);
                }
            }
        });
        return Collections.unmodifiableList(results);
    }
}
