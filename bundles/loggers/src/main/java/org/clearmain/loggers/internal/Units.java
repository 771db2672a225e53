package org.clearmain.loggers.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.clearmain.files.Column;
import org.clearmain.loggers.Measure;
import org.clearmain.units.Quantity;
import org.clearmain.units.Si;

/** The units and names by which each measure is known. */
final class Units {
    private static final double PASCAL = 1 / (Si.DENSITY * Si.GRAVITY);

    private static final Map<String, Double> PRESSURES = Map.of(
            "m",
            1.0,
            "mh2o",
            1.0,
            "mwc",
            1.0,
            "maod",
            1.0,
            "ft",
            Si.FOOT,
            "pa",
            PASCAL,
            "kpa",
            1e3 * PASCAL,
            "bar",
            1e5 * PASCAL,
            "mbar",
            100 * PASCAL,
            "psi",
            6894.757 * PASCAL);

    private Units() {}

    /** What turns a reading in a unit into the measure's own; empty if it is no unit of that measure. */
    static Optional<DoubleUnaryOperator> conversion(Measure measure, String unit) {
        String plain = Column.folded(unit);
        return switch (measure) {
            case FLOW -> scale(Quantity.FLOW.find(unit), 1);
            case ACCUMULATION -> scale(Quantity.DURATION.find(unit), Si.YEAR);
            // Only differences in pressure are used, and loggers read gauge pressure whether or not they say so.
            case PRESSURE ->
                Optional.ofNullable(PRESSURES.get(plain.replaceFirst("(?<=bar|psi|pa)g$", "")))
                        .map(size -> value -> value * size);
            case TURBIDITY ->
                Optional.of(DoubleUnaryOperator.identity())
                        .filter(same -> List.of("ntu", "fnu", "ftu").contains(plain));
            case TEMPERATURE ->
                switch (plain) {
                    case "c", "oc", "degc", "celsius" -> Optional.of(DoubleUnaryOperator.identity());
                    case "f", "of", "degf", "fahrenheit" -> Optional.of(value -> (value - 32) / 1.8);
                    default -> Optional.empty();
                };
        };
    }

    /** The first is the one assumed where a log states none. */
    static List<String> usual(Measure measure) {
        return switch (measure) {
            case FLOW -> List.of("L/s", "L/min", "m3/s", "m3/h", "m3/d", "ML/d", "gpm", "mgd", "cfs");
            case TURBIDITY -> List.of("NTU", "FNU", "FTU");
            case PRESSURE -> List.of("m", "ft", "kPa", "bar", "psi");
            case TEMPERATURE -> List.of("°C", "°F");
            case ACCUMULATION -> List.of("years", "days");
        };
    }

    /** Folded, and best first. */
    static List<String> names(Measure measure) {
        return switch (measure) {
            case FLOW -> List.of("flow", "flowrate", "discharge", "debit", "debiet", "durchfluss", "caudal", "q");
            case TURBIDITY -> List.of("turbidity", "turb", "ntu", "trubung", "troebelheid");
            case PRESSURE -> List.of("pressure", "head");
            case TEMPERATURE -> List.of("temperature", "temp");
            case ACCUMULATION -> List.of("accumulation", "years");
        };
    }

    static String noun(Measure measure) {
        return measure.name().toLowerCase(Locale.ROOT);
    }

    private static Optional<DoubleUnaryOperator> scale(OptionalDouble size, double own) {
        return size.isEmpty() ? Optional.empty() : Optional.of(value -> value * (size.getAsDouble() / own));
    }
}
