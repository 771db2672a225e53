package org.clearmain.wall;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * φ against strength at one moment: immutable, and constant within each band. The last band has no top, so an event
 * of any strength finds material. τmax is not applied here but by whatever erodes or weighs the wall.
 */
public final class WallProfile {
    public static final WallProfile FULL = of(new double[] {0}, new double[] {1});
    public static final WallProfile CLEAN = of(new double[] {0}, new double[] {0});

    /** A ramp in this many steps is nowhere out by more than 0.25% of a full wall. */
    private static final int RAMP_STEPS = 200;

    private final double[] lower;
    private final double[] phi;

    private WallProfile(double[] lower, double[] phi) {
        this.lower = lower;
        this.phi = phi;
    }

    /**
     * A profile from its bands. Neighbours with equal φ are merged.
     *
     * @param lower the strength in Pa at which each band starts, rising from 0
     * @param phi each band's φ, from 0 to 1
     */
    public static WallProfile of(double[] lower, double[] phi) {
        if (lower.length == 0 || lower.length != phi.length || lower[0] != 0) {
            throw new IllegalArgumentException("A wall needs one φ for each band, and a first band from 0 Pa");
        }
        double[] keptLower = new double[lower.length];
        double[] keptPhi = new double[lower.length];
        int kept = 0;
        for (int i = 0; i < lower.length; i++) {
            if (!(phi[i] >= 0 && phi[i] <= 1) || !Double.isFinite(lower[i]) || (i > 0 && lower[i] <= lower[i - 1])) {
                throw new IllegalArgumentException(
                        "A wall cannot have φ " + phi[i] + " from " + lower[i] + " Pa in band " + i);
            }
            if (kept == 0 || phi[i] != keptPhi[kept - 1]) {
                keptLower[kept] = lower[i];
                keptPhi[kept++] = phi[i];
            }
        }
        return new WallProfile(Arrays.copyOf(keptLower, kept), Arrays.copyOf(keptPhi, kept));
    }

    /** Bare below a strength in Pa and full above it: a wall long conditioned by that shear. */
    public static WallProfile cusp(double strength) {
        return strength == 0 ? FULL : of(new double[] {0, strength}, new double[] {0, 1});
    }

    /** Bare below one strength, full above another, and a straight ramp between the two cusps. */
    public static WallProfile ramp(double bareBelow, double fullAbove) {
        if (bareBelow == fullAbove) {
            return cusp(bareBelow);
        }
        int first = bareBelow == 0 ? 0 : 1;
        double[] lower = new double[first + RAMP_STEPS + 1];
        double[] phi = new double[lower.length];
        for (int step = 0; step <= RAMP_STEPS; step++) {
            lower[first + step] = bareBelow + (fullAbove - bareBelow) * step / RAMP_STEPS;
            phi[first + step] = Math.min(1, (step + 0.5) / RAMP_STEPS);
        }
        return of(lower, phi);
    }

    public int bandCount() {
        return phi.length;
    }

    /** Where a band starts, in Pa. */
    public double lower(int band) {
        return lower[band];
    }

    /** Where a band ends, in Pa; infinite for the last. */
    public double upper(int band) {
        return band + 1 < lower.length ? lower[band + 1] : Double.POSITIVE_INFINITY;
    }

    public double phi(int band) {
        return phi[band];
    }

    /** φ at a strength in Pa. */
    public double phiAt(double strength) {
        return phi[bandAt(strength)];
    }

    /** ∫ φ dτ between two strengths, in Pa; 0 if the range is empty. */
    public double integral(double from, double to) {
        double sum = 0;
        for (int band = bandAt(from); from < to && band < phi.length && lower[band] < to; band++) {
            sum += phi[band] * (Math.min(upper(band), to) - Math.max(lower[band], from));
        }
        return sum;
    }

    /** The mean of φ between two strengths. */
    public double mean(double from, double to) {
        int band = bandAt(from);
        // Within one band the answer is exact, which keeps equal neighbours equal.
        return to <= upper(band) ? phi[band] : Math.min(1, integral(from, to) / (to - from));
    }

    /** The least φ between two strengths. */
    public double least(double from, double to) {
        double least = 1;
        for (int band = bandAt(from); band < phi.length && lower[band] < to; band++) {
            least = Math.min(least, phi[band]);
        }
        return least;
    }

    int bandAt(double strength) {
        int found = Arrays.binarySearch(lower, strength);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WallProfile that && Arrays.equals(lower, that.lower) && Arrays.equals(phi, that.phi);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(lower) + Arrays.hashCode(phi);
    }

    @Override
    public String toString() {
        return "φ " + Arrays.toString(phi) + " from " + Arrays.toString(lower) + " Pa";
    }
}
