package org.clearmain.numeric;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongPredicate;

/** Finds where a condition stops holding. It needs no smoothness, and always answers on the side that holds. */
public final class Bisection {
    /** Narrows the bracket to 2e-10 of its width. */
    private static final int HALVINGS = 32;

    private Bisection() {}

    /** The greatest value in [low, high] for which the condition holds; {@code low} if there is none. */
    public static double greatest(double low, double high, DoublePredicate holds) {
        double good = low;
        double bad = high;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (good + bad) / 2;
            if (holds.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }

    /**
     * As {@link #greatest} for the condition that a continuous, rising function is at most 0, but in a third of the
     * steps: false position, with the Illinois rule that halves the value at an end that has not moved.
     */
    public static double root(double low, double high, DoubleUnaryOperator rising) {
        double good = low;
        double bad = high;
        double below = rising.applyAsDouble(low);
        double above = rising.applyAsDouble(high);
        int lastMoved = 0;
        for (int i = 0; below < 0 && above > 0 && bad - good > Math.scalb(high - low, -HALVINGS); i++) {
            if (i == HALVINGS) {
                return greatest(good, bad, x -> rising.applyAsDouble(x) <= 0);
            }
            double next = good - below * (bad - good) / (above - below);
            double value = rising.applyAsDouble(next);
            if (value <= 0) {
                above /= lastMoved < 0 ? 2 : 1;
                good = next;
                below = value;
                lastMoved = -1;
            } else {
                below /= lastMoved > 0 ? 2 : 1;
                bad = next;
                above = value;
                lastMoved = 1;
            }
        }
        return above <= 0 ? high : good;
    }

    /** The least whole number in [0, high] for which the condition holds, given that it holds at {@code high}. */
    public static long least(long high, LongPredicate holds) {
        long bad = -1;
        long good = high;
        while (good - bad > 1) {
            long middle = (good + bad) / 2;
            if (holds.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }
}
