package org.clearmain.outlook;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** Points to be joined by straight lines. A step is two points with the same x. Immutable. */
public final class Curve {
    private final double[] x;
    private final double[] y;

    private Curve(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    /** A function's value at each of some rising places. */
    public static Curve sampling(double[] x, DoubleUnaryOperator function) {
        return new Curve(x.clone(), Arrays.stream(x).map(function).toArray());
    }

    /** Levels that each hold from one edge to the next, so there is one fewer of them than of the edges. */
    public static Curve steps(double[] edges, IntToDoubleFunction level) {
        double[] x = new double[2 * (edges.length - 1)];
        double[] y = new double[x.length];
        Arrays.setAll(x, i -> edges[(i + 1) / 2]);
        Arrays.setAll(y, i -> level.applyAsDouble(i / 2));
        return new Curve(x, y);
    }

    public double[] x() {
        return x.clone();
    }

    public double[] y() {
        return y.clone();
    }
}
