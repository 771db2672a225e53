package org.clearmain.numeric;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.clearmain.task.Monitor;

/** Spreads independent work over all cores. It uses the caller's fork-join pool, so the bundle owns no threads. */
public final class ParallelLoop {
    private static final int PROGRESS_REPORTS = 200;

    private ParallelLoop() {}

    /** The results for 0 to {@code count - 1}, in that order whatever the number of threads. */
    public static <T> List<T> map(int count, String stage, Monitor monitor, IntFunction<T> work) {
        int stride = Math.max(1, count / PROGRESS_REPORTS);
        AtomicInteger done = new AtomicInteger();
        monitor.checkpoint(stage, 0);
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(index -> {
                    T result = work.apply(index);
                    int finished = done.incrementAndGet();
                    if (finished % stride == 0 || monitor.isCancelled()) {
                        monitor.checkpoint(stage, (double) finished / count);
                    }
                    return result;
                })
                .toList();
    }
}
