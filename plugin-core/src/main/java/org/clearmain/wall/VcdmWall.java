package org.clearmain.wall;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A wall stepped through time, band by band. It adds bands when a shear passes its top. Not thread-safe. */
public final class VcdmWall implements Wall {
    private static final double ADDED_BAND_RATIO = 1.002;

    private final Vcdm parameters;
    private final StrengthCurve alphaFactor;
    private final StrengthCurve betaEFactor;
    private double betaR;

    // For each band: its φ, what it holds when full in TPMU/m², and its βe. Only φ is ever written to.
    private Bands bands;
    private double[] phi;
    private double[] capacity;
    private double[] betaE;

    // Material above the bands has only ever accumulated, so it needs no stepping.
    private final WallProfile initial;
    private double gained;

    public VcdmWall(Vcdm parameters, WallProfile initial, Bands bands) {
        this(parameters, initial, bands, StrengthCurve.UNIFORM, StrengthCurve.UNIFORM);
    }

    /** With α and βe multiplied by factors that vary with strength. */
    public VcdmWall(
            Vcdm parameters, WallProfile initial, Bands bands, StrengthCurve alphaFactor, StrengthCurve betaEFactor) {
        this.parameters = parameters;
        this.alphaFactor = alphaFactor;
        this.betaEFactor = betaEFactor;
        this.initial = initial;
        betaR = parameters.betaR();
        divide(bands, initial);
    }

    private VcdmWall(VcdmWall other) {
        parameters = other.parameters;
        alphaFactor = other.alphaFactor;
        betaEFactor = other.betaEFactor;
        betaR = other.betaR;
        bands = other.bands;
        phi = other.phi.clone();
        capacity = other.capacity;
        betaE = other.betaE;
        initial = other.initial;
        gained = other.gained;
    }

    @Override
    public double advance(double shear, double seconds) {
        reach(shear);
        int split = bands.eroding(shear);
        double[] strength = bands.midpoints();
        double released = 0;
        for (int i = 0; i < split; i++) {
            double fall = Math.min(phi[i], betaE[i] * seconds * (shear - strength[i]));
            phi[i] -= fall;
            released += fall * capacity[i];
        }
        Kernel.accumulate(phi, split, betaR * seconds);
        gained += betaR * seconds;
        return released;
    }

    @Override
    public double stored(double shear) {
        VcdmWall reaching = new VcdmWall(this);
        reaching.reach(shear);
        return IntStream.range(0, reaching.bands.eroding(shear))
                .mapToDouble(i -> reaching.phi[i] * reaching.capacity[i])
                .sum();
    }

    @Override
    public WallProfile profile() {
        return bands.profile(phi, initial, gained);
    }

    @Override
    public VcdmWall copy() {
        return new VcdmWall(this);
    }

    @Override
    public void setAccumulationRate(double perSecond) {
        betaR = perSecond;
    }

    private void reach(double shear) {
        if (shear > bands.top() && bands.top() < parameters.tauMax()) {
            divide(bands.extendedTo(shear, ADDED_BAND_RATIO), profile());
        }
    }

    private void divide(Bands division, WallProfile material) {
        bands = division.below(parameters.tauMax());
        phi = bands.sample(material);
        double[] strength = bands.midpoints();
        double[] width = bands.widths();
        capacity = new double[phi.length];
        betaE = new double[phi.length];
        Arrays.setAll(capacity, i -> parameters.alpha() * alphaFactor.at(strength[i]) * width[i]);
        Arrays.setAll(betaE, i -> parameters.betaE() * betaEFactor.at(strength[i]));
    }
}
