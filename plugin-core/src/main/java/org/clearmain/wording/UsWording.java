package org.clearmain.wording;

import static org.clearmain.wording.DisplayUnits.US;

import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clearmain.units.Si;

/**
 * Puts a sentence's metric figures into US units. Messages are stored, cached and given as JSON in metric, so they are
 * turned only as they are shown, as a {@link Setting} is.
 */
final class UsWording {
    private static final String NUMBER = "(?:\\d{1,3}(?:,\\d{3})+|\\d+)(?:\\.\\d+)?";
    private static final String PER_KM = " for each km";

    /** A quotation; a rate for each 100 km; or a figure or a range, with its unit. */
    private static final Pattern FIGURE = Pattern.compile("(?<!\\w)'[^']*'"
            + "|(?<![\\w.,/])(?:(?<from>" + NUMBER + ")(?<link>,? to | and | for ))?(?<to>" + NUMBER + ") "
            + "(?<unit>for each 100 km|m of pressure|kg/m³|L/s|m/s|km|mm|m³|m|L(?= a day)|kg|°C)(?![\\w/³²^])(?<per>"
            + PER_KM
            + ")?");

    /** Below this many metres a figure in millimetres is a roughness, not a bore. */
    private static final double LEAST_BORE = 0.02;

    private UsWording() {}

    static String of(String sentence) {
        Matcher figure = FIGURE.matcher(sentence);
        return figure.replaceAll(found ->
                Matcher.quoteReplacement(figure.group("unit") == null ? quotation(found.group()) : turned(figure)));
    }

    /** The user's own text, unless it is the pair of sizes that we give for a main whose bore is in dispute. */
    private static String quotation(String quoted) {
        return quoted.matches("'\\d+ for \\d+ mm'") ? "'" + of(quoted.replace("'", "")) + "'" : quoted;
    }

    private static String turned(Matcher figure) {
        String metric = figure.group("unit");
        boolean perMile = figure.group("per") != null;
        double to = number(figure.group("to"));
        DisplayUnit unit = unit(metric, to);
        DoubleUnaryOperator si = value -> si(metric, value) * (perMile ? DisplayUnits.MILE / 1000 : 1);
        String from = figure.group("from");
        return (from == null ? "" : unit.figure(si.applyAsDouble(number(from))) + figure.group("link"))
                + unit.text(si.applyAsDouble(to))
                + (perMile ? " for each mile" : "");
    }

    private static DisplayUnit unit(String metric, double value) {
        return switch (metric) {
            case "for each 100 km" -> new DisplayUnit("for each 100 miles", 1000 / DisplayUnits.MILE, 3, 2);
            case "m of pressure" ->
                new DisplayUnit("psi of pressure", US.pressure().size(), 3, 1);
            case "L/s" -> US.flow();
            case "m/s" -> US.velocity();
            case "km" -> US.distance();
            case "mm" -> value * Si.MILLIMETRE < LEAST_BORE ? US.roughness().withDigits(2) : US.bore();
            case "m" -> new DisplayUnit("ft", Si.FOOT, value < 10 ? 2 : 3, 2);
            case "kg/m³" -> new DisplayUnit("lb/ft³", US.mass().size() / Math.pow(Si.FOOT, 3), 3, 1);
            case "kg" -> US.mass();
            case "°C" -> new DisplayUnit("°F", 1, 3, 0);
            default -> US.volume();
        };
    }

    private static double si(String metric, double value) {
        return switch (metric) {
            case "L/s", "L", "mm" -> value / 1000;
            case "km" -> value * 1000;
            case "°C" -> 32 + 1.8 * value;
            default -> value;
        };
    }

    private static double number(String digits) {
        return Double.parseDouble(digits.replace(",", ""));
    }
}
