package org.clearmain.numeric;

import java.util.function.DoublePredicate;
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

    /**
     * The greatest whole number in [low, high] for which the condition holds, given that it holds at {@code low}. It
     * gallops outwards from a guess (Bentley and Yao, 1976), so a right one costs two tests.
     */
    public static long greatestNear(long guess, long low, long high, LongPredicate holds) {
        long good = low;
        long bad = high + 1;
        long next = Math.min(high, Math.max(low + 1, guess));
        for (long stride = 1; good < next && next < bad; stride *= 2) {
            if (holds.test(next)) {
                good = next;
                next = Math.min(high, next + stride);
            } else {
                bad = next;
                next -= stride;
            }
        }
        long most = bad - 1;
        return most - least(most - good, fewer -> holds.test(most - fewer));
    }
}
