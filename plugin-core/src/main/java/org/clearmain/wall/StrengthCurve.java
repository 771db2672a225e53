package org.clearmain.wall;

import java.util.Arrays;
import org.clearmain.task.InputException;
import org.clearmain.units.Figures;

/** A factor that varies with strength: straight between its points, and level beyond the first and last. Immutable. */
public final class StrengthCurve {
    /** 1 at every strength. */
    public static final StrengthCurve UNIFORM = of(new double[] {0}, new double[] {1});

    private final double[] strengths;
    private final double[] factors;

    private StrengthCurve(double[] strengths, double[] factors) {
        this.strengths = strengths;
        this.factors = factors;
    }

    /**
     * A curve through its points.
     *
     * @param strengths in Pa, rising
     * @throws InputException if the strengths do not rise, or a factor is negative
     */
    public static StrengthCurve of(double[] strengths, double[] factors) {
        if (strengths.length == 0 || strengths.length != factors.length) {
            throw new InputException("A curve by strength needs at least one strength, and a factor for each.");
        }
        for (int i = 0; i < strengths.length; i++) {
            String strength = Figures.significant(strengths[i], 6) + " Pa";
            if (!(i == 0 ? strengths[i] >= 0 : strengths[i] > strengths[i - 1])) {
                throw new InputException("Strengths must rise from 0 or more, but " + strength + " does not.");
            }
            if (!(factors[i] >= 0 && Double.isFinite(factors[i]))) {
                throw new InputException("The factor at " + strength + " must be a number, 0 or more.");
            }
        }
        return new StrengthCurve(strengths.clone(), factors.clone());
    }

    /** The factor at a strength in Pa. */
    public double at(double strength) {
        int found = Arrays.binarySearch(strengths, strength);
        int above = found >= 0 ? found : -found - 1;
        if (above == 0 || above == strengths.length) {
            return factors[Math.min(above, factors.length - 1)];
        }
        double share = (strength - strengths[above - 1]) / (strengths[above] - strengths[above - 1]);
        return factors[above - 1] + share * (factors[above] - factors[above - 1]);
    }

    boolean isUniform() {
        return Arrays.stream(factors).allMatch(factor -> factor == 1);
    }
}
