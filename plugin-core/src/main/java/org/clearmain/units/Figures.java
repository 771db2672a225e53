package org.clearmain.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as messages and reports show them, the same in every locale. */
public final class Figures {
    private Figures() {}

    /** A number to so many significant digits, with no exponent and no trailing zeros. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** As {@link #significant}, but with an exponent below a thousandth: 6.41e-4. */
    public static String compact(double value, int digits) {
        if (value == 0 || !(Math.abs(value) < 1e-3)) {
            return significant(value, digits);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** A count with its noun: "1 pipe", "2,964 pipes". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** A length in metres, as kilometres. */
    public static String kilometres(double metres) {
        return String.format(Locale.ROOT, metres < 10_000 ? "%.2f km" : "%,.1f km", metres / 1000);
    }

    /** Seconds from the start of a run as hours and minutes, which may pass 24:00. */
    public static String clock(double seconds) {
        long minutes = (long) (seconds / Si.MINUTE);
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }

    /** A span of time in seconds, in the largest unit that suits it. */
    public static String span(double seconds) {
        if (seconds >= Si.YEAR) {
            return significant(seconds / Si.YEAR, 3) + " y";
        }
        if (seconds >= 2 * Si.DAY) {
            return significant(seconds / Si.DAY, 3) + " d";
        }
        if (seconds >= Si.HOUR) {
            return significant(seconds / Si.HOUR, 3) + " h";
        }
        return seconds >= Si.MINUTE ? significant(seconds / Si.MINUTE, 3) + " min" : significant(seconds, 3) + " s";
    }
}
