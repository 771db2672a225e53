package org.clearmain.wall;

/** One named number of a wall law, and where a calibration should look for it. Immutable. */
public final class Coefficient {
    /** How a coefficient acts, which decides how it is fitted. */
    public enum Kind {
        /** Release is proportional to it, so it is solved for directly. A law has at most one. */
        PROPORTIONAL,
        /** Its size is unknown by orders of magnitude, so it is searched on a log scale. */
        MAGNITUDE,
        /** The period in years in which a clean wall fills, which only a long log can tell. On a log scale. */
        REGROWTH,
        /** The strength in Pa below which the wall starts bare. It replaces the start's own profile. */
        INITIAL_STRENGTH,
        /** The strength in Pa above which nothing binds. It is fitted only on request. */
        LIMITING_STRENGTH,
        /** An exponent or the like, searched on a linear scale. */
        SHAPE,
        /** Seldom determined by a log, so it is fitted only on request. On a log scale. */
        HELD
    }

    private final String name;
    private final String symbol;
    private final String unit;
    private final Kind kind;
    private final double low;
    private final double high;

    private Coefficient(String name, String symbol, String unit, Kind kind, double low, double high) {
        if (!(low < high)) {
            throw new IllegalArgumentException(name + " cannot be searched from " + low + " to " + high);
        }
        this.name = name;
        this.symbol = symbol;
        this.unit = unit;
        this.kind = kind;
        this.low = low;
        this.high = high;
    }

    /**
     * A coefficient and its search range. A range on a log scale must not hold 0; one of strengths is cut to the
     * shears that the log reaches.
     *
     * @param name for options and files, such as {@code beta_e}
     * @param symbol for reports, such as βe
     * @param unit empty for none
     */
    public static Coefficient of(String name, String symbol, String unit, Kind kind, double low, double high) {
        return new Coefficient(name, symbol, unit, kind, low, high);
    }

    public String name() {
        return name;
    }

    public String symbol() {
        return symbol;
    }

    public String unit() {
        return unit;
    }

    public Kind kind() {
        return kind;
    }

    public double low() {
        return low;
    }

    public double high() {
        return high;
    }

    @Override
    public String toString() {
        return name;
    }
}
