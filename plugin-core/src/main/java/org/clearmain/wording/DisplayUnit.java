package org.clearmain.wording;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;

/**
 * A unit that figures are shown in, and how finely.
 *
 * @param symbol empty for a plain number
 * @param size in SI
 * @param digits the most significant digits that are shown
 * @param decimals the most decimal places that are shown
 */
public record DisplayUnit(String symbol, double size, int digits, int decimals) {
    /** Turbidity is the same in either system. */
    public static final DisplayUnit NTU = new DisplayUnit("NTU", 1, 3, 2);

    /** An SI value in this unit, unrounded. */
    public double of(double si) {
        return si / size;
    }

    public double[] of(double[] si) {
        return Arrays.stream(si).map(this::of).toArray();
    }

    /** An SI value in this unit, as it is shown. */
    public double rounded(double si) {
        double value = of(si);
        if (value == 0 || !Double.isFinite(value)) {
            return value + 0.0;
        }
        int places = Math.min(decimals, digits - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
        double power = Math.pow(10, Math.abs(places));
        // Adding 0 turns -0 into 0.
        return (places < 0 ? Math.round(value / power) * power : Math.round(value * power) / power) + 0.0;
    }

    /** Such as "1,250", or a dash where there is no value. */
    public String figure(double si) {
        double value = rounded(si);
        if (!Double.isFinite(value)) {
            return "–";
        }
        int places = Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale());
        return String.format(Locale.ROOT, "%,." + places + "f", value);
    }

    /** Such as "1,250 gpm". */
    public String text(double si) {
        return Double.isFinite(si) ? (figure(si) + (symbol.equals("%") ? "" : " ") + symbol).strip() : figure(si);
    }

    /** For a column or an axis, such as "Flow (gpm)". */
    public String heading(String name) {
        return symbol.isEmpty() ? name : name + " (" + symbol + ")";
    }

    /** For a figure that is set or given rather than worked out, which has more digits that matter. */
    public DisplayUnit withDigits(int count) {
        return new DisplayUnit(symbol, size, count, decimals);
    }

    /** For a least value, such as a pressure or a safe flow: the SI value of the figure that does not overstate it. */
    public double roundedDown(double si) {
        double value = of(si);
        if (!(value > 0) || Double.isInfinite(value)) {
            return si;
        }
        double step = Math.pow(10, -Math.min(decimals, digits - 1 - (int) Math.floor(Math.log10(value))));
        // A figure that is whole but for the error of its conversion stays whole.
        return Math.floor(value / step + 1e-6) * step * size;
    }
}
