package org.clearmain.task;

import org.jspecify.annotations.Nullable;

/**
 * An assumption, repair or refusal that the user should know of, but that does not stop the work.
 *
 * @param code stable across releases, for scripts; the message is not
 * @param value the offending value, as it was written
 * @param location a file with a line or feature, or a time in the model
 */
public record Problem(
        Severity severity,
        String code,
        String message,
        @Nullable String pipeId,
        @Nullable String value,
        @Nullable String location) {

    /** How far the results are affected. */
    public enum Severity {
        /** Something was assumed or decided. */
        INFO,
        /** Something was repaired or passed over, and results may suffer. */
        WARNING,
        /** A pipe could not be assessed. */
        ERROR
    }

    public static Problem info(String code, String message) {
        return new Problem(Severity.INFO, code, message, null, null, null);
    }

    public static Problem warning(String code, String message) {
        return new Problem(Severity.WARNING, code, message, null, null, null);
    }

    public static Problem error(String code, String message) {
        return new Problem(Severity.ERROR, code, message, null, null, null);
    }

    public Problem forPipe(@Nullable String id) {
        return new Problem(severity, code, message, id, value, location);
    }

    public Problem withValue(@Nullable Object offending) {
        return new Problem(severity, code, message, pipeId, offending == null ? null : offending.toString(), location);
    }

    public Problem at(String place) {
        return new Problem(severity, code, message, pipeId, value, place);
    }
}
