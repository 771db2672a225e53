package org.clearmain.calibration.internal;

import org.clearmain.wall.Coefficient;

/** A coefficient's search range, laid along 0 to 1. */
record Axis(Coefficient coefficient, double low, double high, boolean isLog) {
    /** With a strength's range cut to the highest shear in Pa, above which it could have no effect. */
    static Axis of(Coefficient coefficient, double highestShear) {
        return switch (coefficient.kind()) {
            case INITIAL_STRENGTH, LIMITING_STRENGTH ->
                new Axis(
                        coefficient,
                        coefficient.low(),
                        Math.max(2 * coefficient.low(), Math.min(coefficient.high(), highestShear)),
                        false);
            case SHAPE -> new Axis(coefficient, coefficient.low(), coefficient.high(), false);
            case PROPORTIONAL, MAGNITUDE, REGROWTH, HELD -> of(coefficient);
        };
    }

    /** On a log scale. */
    static Axis of(Coefficient coefficient) {
        return new Axis(coefficient, coefficient.low(), coefficient.high(), true);
    }

    double value(double place) {
        return isLog ? low * Math.pow(high / low, place) : low + place * (high - low);
    }

    double place(double value) {
        return isLog ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }

    /** How wide an interval may be and still say something: a factor of three, or a quarter of a linear range. */
    double widestUseful() {
        return isLog ? Math.log(3) / Math.abs(Math.log(high / low)) : 0.25;
    }
}
