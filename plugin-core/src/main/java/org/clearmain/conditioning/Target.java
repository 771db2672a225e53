package org.clearmain.conditioning;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clearmain.task.InputException;
import org.clearmain.units.Figures;
import org.clearmain.units.Quantity;
import org.clearmain.units.Si;

/**
 * What a main is to be conditioned for. In a chain, a shear or velocity must be reached in every reach.
 *
 * @param amount in the unit that the kind names
 */
public record Target(Kind kind, double amount) {
    private static final Pattern WRITTEN = Pattern.compile("([+=]?)\\s*(\\d*\\.?\\d+(?:[eE][+-]?\\d+)?)\\s*(.+)");

    /** How the target is stated. */
    public enum Kind {
        /** m³/s at the meter. */
        FLOW,
        /** m³/s above the ordinary daily peak. */
        ADDED_FLOW,
        /** Pa. */
        SHEAR,
        /** A share of the ordinary daily peak's shear: 0.4 is 40% more. */
        ADDED_SHEAR,
        /** m/s. */
        VELOCITY
    }

    public Target {
        if (!(amount > 0 && Double.isFinite(amount))) {
            throw new InputException("The target must be more than 0.");
        }
    }

    /**
     * Reads {@code 60L/s}, {@code +10L/s}, {@code 5Pa}, {@code +40%} or {@code 1.2m/s}.
     *
     * @throws InputException for anything else
     */
    public static Target parse(String text) {
        Matcher parts = WRITTEN.matcher(text.strip());
        if (parts.matches()) {
            boolean added = parts.group(1).equals("+");
            double number = Double.parseDouble(parts.group(2));
            String unit = parts.group(3);
            if (Quantity.FLOW.find(unit).isPresent()) {
                return new Target(added ? Kind.ADDED_FLOW : Kind.FLOW, number * Quantity.FLOW.sizeOf(unit));
            }
            if (added && unit.equals("%")) {
                return new Target(Kind.ADDED_SHEAR, number / 100);
            }
            if (!added && unit.equalsIgnoreCase("Pa")) {
                return new Target(Kind.SHEAR, number);
            }
            if (!added && Quantity.VELOCITY.find(unit).isPresent()) {
                return new Target(Kind.VELOCITY, number * Quantity.VELOCITY.sizeOf(unit));
            }
        }
        throw new InputException("'" + text
                + "' is not a target. Write it with its unit, like 60L/s, +10L/s, 5Pa, +40% (of shear) or 1.2m/s.");
    }

    /** In words, such as "40% more shear than at the ordinary peak". */
    public String describe() {
        return switch (kind) {
            case FLOW -> Figures.significant(amount / Si.LITRE, 4) + " L/s";
            case ADDED_FLOW -> Figures.significant(amount / Si.LITRE, 4) + " L/s above the ordinary peak";
            case SHEAR -> Figures.significant(amount, 4) + " Pa";
            case ADDED_SHEAR -> Figures.significant(amount * 100, 4) + "% more shear than at the ordinary peak";
            case VELOCITY -> Figures.significant(amount, 4) + " m/s";
        };
    }
}
