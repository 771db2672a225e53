package org.clearmain.series;

import org.clearmain.task.InputException;

/** The time from one moment up to, but not including, another, in seconds on a {@link Timeline}. Either may be infinite. */
public record Period(double from, double to) {
    public static final Period ALWAYS = new Period(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Period {
        if (!(from <= to)) {
            throw new InputException("A period cannot end before it starts.");
        }
    }

    public double seconds() {
        return to - from;
    }

    public boolean contains(double time) {
        return time >= from && time < to;
    }
}
