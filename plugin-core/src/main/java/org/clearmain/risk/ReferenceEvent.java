package org.clearmain.risk;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clearmain.task.InputException;
import org.clearmain.units.Figures;
import org.clearmain.units.Quantity;
import org.clearmain.units.Si;

/**
 * The test that every pipe is put to: flow rises at once from the cycle's peak, and holds.
 *
 * @param amount in the unit that the kind names
 */
public record ReferenceEvent(Kind kind, double amount, double seconds) {
    /** After the resuspension potential test that utilities run in the field. */
    public static final ReferenceEvent DEFAULT = new ReferenceEvent(Kind.ADDED_VELOCITY, 0.35, 15 * Si.MINUTE);

    /** How the rise is stated. */
    public enum Kind {
        /** m/s above the peak. */
        ADDED_VELOCITY,
        /** A share of the peak shear: 0.4 is 40% more. */
        ADDED_SHEAR,
        /** m³/s above the peak. */
        ADDED_FLOW,
        /** m/s in all. A pipe whose peak is already faster stays at its peak. */
        VELOCITY
    }

    public ReferenceEvent {
        if (!(amount > 0 && seconds > 0 && Double.isFinite(amount + seconds))) {
            throw new InputException("The event's rise and its duration must both be more than 0.");
        }
    }

    /**
     * Reads {@code +0.35m/s}, {@code +40%}, {@code +5L/s} or {@code =1m/s}.
     *
     * @throws InputException for anything else
     */
    public static ReferenceEvent parse(String text, double seconds) {
        Matcher parts = Pattern.compile("([+=])\\s*(\\d*\\.?\\d+(?:[eE][+-]?\\d+)?)\\s*(.+)")
                .matcher(text.strip());
        if (parts.matches()) {
            boolean added = parts.group(1).equals("+");
            double number = Double.parseDouble(parts.group(2));
            String unit = parts.group(3);
            if (Quantity.VELOCITY.find(unit).isPresent()) {
                return new ReferenceEvent(
                        added ? Kind.ADDED_VELOCITY : Kind.VELOCITY, number * Quantity.VELOCITY.sizeOf(unit), seconds);
            }
            if (added && Quantity.FLOW.find(unit).isPresent()) {
                return new ReferenceEvent(Kind.ADDED_FLOW, number * Quantity.FLOW.sizeOf(unit), seconds);
            }
            if (added && unit.equals("%")) {
                return new ReferenceEvent(Kind.ADDED_SHEAR, number / 100, seconds);
            }
        }
        throw new InputException(
                "'" + text + "' is not an event. Write it like +0.35m/s, +40% (of shear), +5L/s or =1m/s.");
    }

    /** In words, such as "+0.35 m/s for 15 min". */
    public String describe() {
        String rise =
                switch (kind) {
                    case ADDED_VELOCITY -> "+" + Figures.significant(amount, 4) + " m/s";
                    case ADDED_SHEAR -> "+" + Figures.significant(amount * 100, 4) + "% shear";
                    case ADDED_FLOW -> "+" + Figures.significant(amount / Si.LITRE, 4) + " L/s";
                    case VELOCITY -> "up to " + Figures.significant(amount, 4) + " m/s";
                };
        return rise + " for " + Figures.span(seconds);
    }
}
