package org.clearmain.cli;

import java.io.PrintWriter;
import java.time.Duration;
import org.clearmain.task.Monitor;

/** Shows long work on standard error: one line redrawn on a terminal, and a line now and then in a log. */
final class Progress implements Monitor, AutoCloseable {
    private static final Duration QUIET_AT_FIRST = Duration.ofSeconds(2);

    private final PrintWriter err;
    private final boolean terminal = isTerminal();
    private final Thread worker = Thread.currentThread();
    private long next = System.nanoTime() + QUIET_AT_FIRST.toNanos();
    private int drawn;

    Progress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void progress(String stage, double fraction) {
        long now = System.nanoTime();
        if (now - next < 0) {
            return;
        }
        next = now + Duration.ofMillis(terminal ? 200 : 3000).toNanos();
        String text = stage + ": " + (int) (100 * fraction) + "%";
        if (terminal) {
            err.print("\r" + text + " ".repeat(Math.max(0, drawn - text.length())));
            drawn = text.length();
        } else {
            err.println(text);
        }
        err.flush();
    }

    /** The host interrupts the command's thread when the user presses Ctrl-C. */
    @Override
    public boolean isCancelled() {
        return worker.isInterrupted();
    }

    @Override
    public synchronized void close() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal() is newer than Java 17.
    private static boolean isTerminal() {
        return System.console() != null && !"dumb".equals(System.getenv("TERM"));
    }
}
