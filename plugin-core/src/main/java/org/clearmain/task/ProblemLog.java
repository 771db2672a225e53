package org.clearmain.task;

import java.util.ArrayList;
import java.util.List;

/** A monitor that keeps the problems that pass through it to another. */
public final class ProblemLog implements Monitor {
    private final Monitor next;
    private final List<Problem> problems = new ArrayList<>();

    public ProblemLog() {
        this(Monitor.SILENT);
    }

    public ProblemLog(Monitor next) {
        this.next = next;
    }

    /** The problems so far, in the order reported. */
    public synchronized List<Problem> problems() {
        return List.copyOf(problems);
    }

    @Override
    public synchronized void report(Problem problem) {
        problems.add(problem);
        next.report(problem);
    }

    @Override
    public void progress(String stage, double fraction) {
        next.progress(stage, fraction);
    }

    @Override
    public boolean isCancelled() {
        return next.isCancelled();
    }
}
