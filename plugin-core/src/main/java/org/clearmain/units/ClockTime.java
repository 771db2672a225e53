package org.clearmain.units;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clearmain.task.InputException;

/** Reads a time from the start of a run, as {@link Figures#clock} writes it. */
public final class ClockTime {
    private static final Pattern WRITTEN = Pattern.compile("(\\d{1,5}):([0-5]\\d)(?::([0-5]\\d))?");

    private ClockTime() {}

    /**
     * Seconds, from hours and minutes such as {@code 07:00} or {@code 31:30}, perhaps with seconds, or from a span such as {@code 7h}.
     *
     * @throws InputException for anything else
     */
    public static double parse(String text) {
        Matcher parts = WRITTEN.matcher(text.strip());
        if (parts.matches()) {
            return Integer.parseInt(parts.group(1)) * Si.HOUR
                    + Integer.parseInt(parts.group(2)) * Si.MINUTE
                    + Integer.parseInt(requireNonNullElse(parts.group(3), "0"));
        }
        try {
            return Quantity.DURATION.parse(text);
        } catch (InputException e) {
            throw new InputException(
                    "'" + text + "' is not a time. Write it like 07:00, or 31:30 on the second day.", e);
        }
    }
}
