package org.clearmain.wording;

import java.util.Locale;
import org.clearmain.units.Quantity;
import org.clearmain.units.Si;

/** The units that people read figures in. Layer fields, tables and JSON have their own, which never change. */
public enum DisplayUnits {
    METRIC,
    US;

    static final double MILE = 5280 * Si.FOOT;
    static final double GALLON = 231 * Si.INCH * Si.INCH * Si.INCH;
    private static final double POUND = 0.45359237;

    /** Of m³/s. */
    public DisplayUnit flow() {
        return this == US ? unit("gpm", GALLON / Si.MINUTE, 1) : unit("L/s", Si.LITRE, 2);
    }

    /** The m³/s between the marks that a crew can hold on a standpipe's meter. */
    public double standpipeMark() {
        return (this == US ? 10 : 0.5) * flow().size();
    }

    /** Of metres across a main. */
    public DisplayUnit bore() {
        return this == US ? unit("inch", Si.INCH, 1) : new DisplayUnit("mm", Si.MILLIMETRE, 4, 0);
    }

    /** Of metres. */
    public DisplayUnit roughness() {
        return this == US ? unit("inch", Si.INCH, 5) : unit("mm", Si.MILLIMETRE, 3);
    }

    /** Of metres along a main or a street. */
    public DisplayUnit length() {
        return this == US ? unit("ft", Si.FOOT, 0) : unit("m", 1, 0);
    }

    /** Of metres of a network. */
    public DisplayUnit distance() {
        return this == US ? unit("miles", MILE, 2) : unit("km", 1000, 2);
    }

    /** Of metres up or down. */
    public DisplayUnit level() {
        return this == US ? unit("ft", Si.FOOT, 1) : unit("m", 1, 2);
    }

    /** Of metres of water. */
    public DisplayUnit pressure() {
        return this == US ? unit("psi", Quantity.PRESSURE.sizeOf("psi"), 1) : unit("m", 1, 1);
    }

    /** Of m/s. */
    public DisplayUnit velocity() {
        return this == US ? unit("ft/s", Si.FOOT, 2) : unit("m/s", 1, 2);
    }

    /** Of m³. */
    public DisplayUnit volume() {
        return this == US ? unit("gal", GALLON, 0) : unit("m³", 1, 2);
    }

    /** Of kg. */
    public DisplayUnit mass() {
        return this == US ? unit("lb", POUND, 3) : unit("kg", 1, 3);
    }

    /** Of kg for each metre of main. */
    public DisplayUnit deposit() {
        return this == US ? new DisplayUnit("lb/mile", POUND / MILE, 2, 9) : new DisplayUnit("g/m", 1e-3, 2, 9);
    }

    /** Of a figure that is for each metre of main, such as "people a year for each km". Its symbol is "km" or "mile". */
    public DisplayUnit perDistance() {
        return this == US ? unit("mile", 1 / MILE, 2) : unit("km", 1e-3, 2);
    }

    /** Metres of a network, with the fixed decimals that line up in a list: "3.20 km". */
    public String distance(double metres) {
        double value = distance().of(metres);
        return String.format(
                Locale.ROOT,
                value < 10 ? "%.2f %s" : value < 1000 ? "%.1f %s" : "%,.0f %s",
                value,
                distance().symbol());
    }

    /**
     * One of our own sentences, such as a warning, with its metric figures in these units. Whatever it quotes is the
     * user's, and is left as it is. Do not pass it a user's text, such as a street's name, on its own.
     */
    public String reword(String sentence) {
        return this == US ? UsWording.of(sentence) : sentence;
    }

    private static DisplayUnit unit(String symbol, double size, int decimals) {
        return new DisplayUnit(symbol, size, 3, decimals);
    }
}
