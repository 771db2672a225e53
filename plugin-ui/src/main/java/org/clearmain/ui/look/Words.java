package org.clearmain.ui.look;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.clearmain.gis.Symbol;
import org.clearmain.task.InputException;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnit;
import org.jspecify.annotations.Nullable;

/** Values as the window shows them, the same in every locale. */
public final class Words {
    private Words() {}

    /** A number to three significant digits, but never rounded to tens; anything else as it is. */
    public static String of(@Nullable Object value) {
        if (value instanceof Double number) {
            return number.isNaN()
                    ? ""
                    : Math.abs(number) >= 100 && Double.isFinite(number)
                            ? String.format(Locale.ROOT, "%,.0f", number)
                            : Figures.compact(number, 3);
        }
        return value instanceof Symbol symbol ? symbol.label() : Objects.toString(value, "");
    }

    /** A dash where there is no value. */
    public static String of(@Nullable Object value, String unit) {
        String text = of(value);
        return text.isEmpty() ? "–" : (text + " " + unit).strip();
    }

    /** An SI value as it would be typed, with enough digits to be read back. */
    public static String typed(double si, DisplayUnit unit) {
        return Figures.significant(unit.of(si), 6) + " " + unit.symbol();
    }

    /** A tooltip of several lines, the first in bold, in which the user's text stays text. */
    public static String tooltip(List<String> lines) {
        return lines.stream()
                .map(line -> line.replace("&", "&amp;").replace("<", "&lt;").replaceAll("(.{80,}?) ", "$1<br>"))
                .collect(Collectors.joining("</b><br>", lines.size() > 1 ? "<html><b>" : "<html>", ""));
    }

    /** Reads a plain number. Like the readers below, it refuses anything else with an {@link InputException}. */
    public static double number(String text) {
        if (!text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?")) {
            throw new InputException("'" + text + "' is not a number. Write it like 2.5, with a point and no unit.");
        }
        return Double.parseDouble(text);
    }

    public static int count(String text) {
        if (!text.matches("\\d{1,9}")) {
            throw new InputException("'" + text + "' is not a whole number.");
        }
        return Integer.parseInt(text);
    }

    public static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new InputException("'" + text + "' is not a date. Write it like 2026-03-31.", e);
        }
    }
}
