package org.clearmain.task;

import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ConsumerType;

/** The caller's view of long work. Its methods may be called from several threads at once. */
@ConsumerType
public interface Monitor {
    /** Hears nothing and never cancels. */
    Monitor SILENT = new Monitor() {};

    /** Says that a stage, named for the user, is done to a fraction from 0 to 1. */
    default void progress(String stage, double fraction) {}

    /** Passes on a problem as it is found. */
    default void report(Problem problem) {}

    default boolean isCancelled() {
        return false;
    }

    /** This monitor's progress and cancelling, for side work whose problems are not the caller's. */
    default Monitor withoutProblems() {
        return new Monitor() {
            @Override
            public void progress(String stage, double fraction) {
                Monitor.this.progress(stage, fraction);
            }

            @Override
            public boolean isCancelled() {
                return Monitor.this.isCancelled();
            }
        };
    }

    /** This monitor's problems and cancelling, for work whose progress is told by other means. */
    default Monitor withoutProgress() {
        return new Monitor() {
            @Override
            public void report(Problem problem) {
                Monitor.this.report(problem);
            }

            @Override
            public boolean isCancelled() {
                return Monitor.this.isCancelled();
            }
        };
    }

    /**
     * Reports progress, and stops the work if the caller wants that.
     *
     * @throws CancellationException if cancelled
     */
    default void checkpoint(String stage, double fraction) {
        if (isCancelled()) {
            throw new CancellationException(stage + " was cancelled");
        }
        progress(stage, fraction);
    }
}
