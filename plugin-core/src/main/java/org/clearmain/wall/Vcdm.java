package org.clearmain.wall;

import org.clearmain.task.InputException;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/**
 * The parameters of the VCDM. φ(τ) is the share of material present at strength τ. Under an applied shear τa it falls
 * at βe (τa − τ) where τa ≥ τ, rises at βr elsewhere, and is clipped to [0, 1]. The wall releases α ∫ (fall in φ) dτ.
 * Material is counted in TPMU: 1 TPMU = 1 NTU m³.
 *
 * @param alpha α, material in a full wall, TPMU/Pa/m²
 * @param betaE βe, rate of erosion, 1/Pa/s
 * @param betaR βr, rate of accumulation, 1/s; 0 for none
 * @param tauMax τmax, the strength above which nothing binds, Pa; {@link #NO_TAU_MAX} for none
 */
public record Vcdm(double alpha, double betaE, double betaR, double tauMax) {
    public static final double NO_TAU_MAX = Double.POSITIVE_INFINITY;

    public Vcdm {
        require(alpha > 0 && Double.isFinite(alpha), "alpha must be more than 0", alpha);
        require(betaE > 0 && Double.isFinite(betaE), "beta_e must be more than 0", betaE);
        require(betaR >= 0 && Double.isFinite(betaR), "The accumulation rate must be finite and not negative", betaR);
        require(tauMax > 0, "tau_max must be more than 0", tauMax);
    }

    /** Parameters with no τmax, whose wall fills from clean in so many years. */
    public static Vcdm of(double alpha, double betaE, double accumulationYears) {
        return new Vcdm(alpha, betaE, 1 / (accumulationYears * Si.YEAR), NO_TAU_MAX);
    }

    public Vcdm withTauMax(double pascals) {
        return new Vcdm(alpha, betaE, betaR, pascals);
    }

    /** 1/βr: how long a clean wall takes to fill. */
    public double accumulationYears() {
        return 1 / (betaR * Si.YEAR);
    }

    /** Material on a wall up to a strength in Pa: α ∫ φ dτ, in TPMU/m². */
    public double stored(WallProfile wall, double strength) {
        return alpha * wall.integral(0, Math.min(strength, tauMax));
    }

    /** What a wall releases under a constant shear, in TPMU/m². This is α ∫ min(φ, βe (τa − τ) t) dτ, exactly. */
    public double release(WallProfile wall, double shear, double seconds) {
        double rate = betaE * seconds;
        double top = Math.min(shear, tauMax);
        double sum = 0;
        for (int band = 0; rate > 0 && band < wall.bandCount() && wall.lower(band) < top; band++) {
            double lower = wall.lower(band);
            double upper = Math.min(wall.upper(band), top);
            // Below this strength the band is stripped bare; above it the rate of erosion is the limit.
            double bare = Math.max(lower, Math.min(upper, shear - wall.phi(band) / rate));
            sum += wall.phi(band) * (bare - lower) + rate * (shear - (bare + upper) / 2) * (upper - bare);
        }
        return alpha * sum;
    }

    private static void require(boolean holds, String rule, double value) {
        if (!holds) {
            throw new InputException(rule + ", not " + Figures.significant(value, 6) + ".");
        }
    }
}
