package org.clearmain.units;

import static org.clearmain.units.Si.DAY;
import static org.clearmain.units.Si.FOOT;
import static org.clearmain.units.Si.HOUR;
import static org.clearmain.units.Si.INCH;
import static org.clearmain.units.Si.LITRE;
import static org.clearmain.units.Si.MILLIMETRE;
import static org.clearmain.units.Si.MINUTE;
import static org.clearmain.units.Si.YEAR;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clearmain.task.InputException;

/** A kind of quantity and the units it may be written in. Letter case does not matter. */
public enum Quantity {
    LENGTH(
            "300mm",
            unit(1e-6, "um", "µm"),
            unit(MILLIMETRE, "mm"),
            unit(0.01, "cm"),
            unit(1, "m"),
            unit(1000, "km"),
            unit(INCH, "in", "inch", "inches", "\""),
            unit(FOOT, "ft", "feet")),
    FLOW(
            "5L/s",
            unit(LITRE, "L/s", "lps"),
            unit(LITRE / MINUTE, "L/min", "lpm"),
            unit(1, "m3/s", "cms"),
            unit(1 / HOUR, "m3/h", "m3/hr", "cmh"),
            unit(1 / DAY, "m3/d", "m3/day", "cmd"),
            unit(1000 / DAY, "ML/d", "ML/day", "mld"),
            unit(Unit.US_GALLON / MINUTE, "gpm"),
            unit(1e6 * Unit.US_GALLON / DAY, "mgd"),
            unit(1e6 * Unit.IMPERIAL_GALLON / DAY, "imgd"),
            unit(FOOT * FOOT * FOOT, "cfs"),
            unit(43_560 * FOOT * FOOT * FOOT / DAY, "afd")),
    /** In metres of water. */
    PRESSURE(
            "15m",
            unit(1, "m"),
            unit(FOOT, "ft"),
            unit(1e3 / (Si.DENSITY * Si.GRAVITY), "kPa"),
            unit(1e5 / (Si.DENSITY * Si.GRAVITY), "bar"),
            unit(6894.757 / (Si.DENSITY * Si.GRAVITY), "psi")),
    VELOCITY("0.35m/s", unit(1, "m/s"), unit(FOOT, "ft/s", "fps")),
    DURATION(
            "15min",
            unit(1, "s", "sec"),
            unit(MINUTE, "min"),
            unit(HOUR, "h", "hr", "hours"),
            unit(DAY, "d", "days"),
            unit(7 * DAY, "w", "weeks"),
            unit(YEAR, "y", "yr", "years"));

    private static final Pattern WRITTEN = Pattern.compile("\\s*([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)(.*)");

    private final String example;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<Unit> units;

    Quantity(String example, Unit... units) {
        this.example = example;
        this.units = List.of(units);
    }

    /**
     * Reads a number and its unit, such as {@code 12in}, and gives it in SI.
     *
     * @throws InputException if either is missing or not understood
     */
    public double parse(String text) {
        Matcher parts = WRITTEN.matcher(text);
        if (!parts.matches() || !Double.isFinite(Double.parseDouble(parts.group(1)))) {
            throw new InputException("'" + text + "' is not a " + noun() + ". Write it like " + example + ".");
        }
        if (parts.group(2).isBlank()) {
            throw new InputException(
                    "'" + text + "' has no unit. Write it like " + example + ", in " + unitNames() + ".");
        }
        return Double.parseDouble(parts.group(1)) * sizeOf(parts.group(2));
    }

    /**
     * The size of a unit in SI.
     *
     * @throws InputException if it is not a unit of this quantity
     */
    public double sizeOf(String unit) {
        return find(unit)
                .orElseThrow(() -> new InputException(
                        "'" + unit.strip() + "' is not a unit of " + noun() + ". Use " + unitNames() + "."));
    }

    /** The size of a unit in SI, if it is a unit of this quantity. */
    public OptionalDouble find(String unit) {
        String name = unit.replace(" ", "").replace("³", "3").replace("^", "");
        return units.stream()
                .filter(known -> known.names().stream().anyMatch(name::equalsIgnoreCase))
                .mapToDouble(Unit::size)
                .findFirst();
    }

    private String noun() {
        return name().toLowerCase(Locale.ROOT);
    }

    private String unitNames() {
        return units.stream().map(unit -> unit.names().get(0)).collect(Collectors.joining(", "));
    }

    private static Unit unit(double size, String... names) {
        return new Unit(size, List.of(names));
    }

    private record Unit(double size, List<String> names) {
        static final double US_GALLON = 3.785411784e-3;
        static final double IMPERIAL_GALLON = 4.54609e-3;
    }
}
