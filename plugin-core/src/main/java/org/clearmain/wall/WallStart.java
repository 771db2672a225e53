package org.clearmain.wall;

import java.util.Optional;
import org.clearmain.task.InputException;

/** What is known of a pipe's wall when a run begins, in the VCDM's terms, from which any law can start. Immutable. */
public final class WallStart {
    private final Vcdm parameters;
    private final WallProfile profile;
    private final double ordinaryPeak;
    private final int bands;
    private final double highestShear;
    private final StrengthCurve alphaFactor;
    private final StrengthCurve betaEFactor;

    private WallStart(
            Vcdm parameters,
            WallProfile profile,
            double ordinaryPeak,
            int bands,
            double highestShear,
            StrengthCurve alphaFactor,
            StrengthCurve betaEFactor) {
        this.parameters = parameters;
        this.profile = profile;
        this.ordinaryPeak = ordinaryPeak;
        this.bands = bands;
        this.highestShear = highestShear;
        this.alphaFactor = alphaFactor;
        this.betaEFactor = betaEFactor;
    }

    /**
     * A wall with these parameters and this material.
     *
     * @param ordinaryPeak the highest shear in Pa that the wall is used to, or 0 if that is not known. A law without
     *     regrowth starts bare below it.
     */
    public static WallStart of(Vcdm parameters, WallProfile profile, double ordinaryPeak) {
        return new WallStart(
                parameters, profile, ordinaryPeak, 0, ordinaryPeak, StrengthCurve.UNIFORM, StrengthCurve.UNIFORM);
    }

    /** Asks for the papers' equal bands, from 0 to the highest shear of the run in Pa, instead of the exact answer. */
    public WallStart withEqualBands(int count, double highest) {
        if (count < 1 || count > 100_000) {
            throw new InputException("The number of bands must be from 1 to 100,000, not " + count + ".");
        }
        return new WallStart(parameters, profile, ordinaryPeak, count, highest, alphaFactor, betaEFactor);
    }

    /** Multiplies α and βe by factors that vary with strength. */
    public WallStart withFactors(StrengthCurve alpha, StrengthCurve betaE) {
        return new WallStart(parameters, profile, ordinaryPeak, bands, highestShear, alpha, betaE);
    }

    public Vcdm parameters() {
        return parameters;
    }

    public WallProfile profile() {
        return profile;
    }

    /** In Pa. */
    public double ordinaryPeak() {
        return ordinaryPeak;
    }

    /** The equal bands that were asked for, if any. */
    public Optional<Bands> equalBands() {
        if (bands == 0) {
            return Optional.empty();
        }
        double top = Math.min(highestShear, parameters.tauMax());
        return Optional.of(top > 0 ? Bands.equal(bands, top) : Bands.between());
    }

    public StrengthCurve alphaFactor() {
        return alphaFactor;
    }

    public StrengthCurve betaEFactor() {
        return betaEFactor;
    }

    public boolean variesWithStrength() {
        return !alphaFactor.isUniform() || !betaEFactor.isUniform();
    }
}
