package org.clearmain.wall;

/** A wall stepped through time, band by band. It adds bands when a shear passes its top. Not thread-safe. */
public final class VcdmWall implements Wall {
    private static final double ADDED_BAND_RATIO = 1.005;

    private final Vcdm parameters;
    private Bands bands;
    private double[] phi;

    // Material above the bands has only ever accumulated, so it needs no stepping.
    private final WallProfile initial;
    private double gained;

    public VcdmWall(Vcdm parameters, WallProfile initial, Bands bands) {
        this.parameters = parameters;
        this.initial = initial;
        this.bands = bands.below(parameters.tauMax());
        phi = this.bands.sample(initial);
    }

    @Override
    public double advance(double shear, double seconds) {
        if (shear > bands.top() && bands.top() < parameters.tauMax()) {
            extendTo(shear);
        }
        int split = bands.eroding(shear);
        double fall = Kernel.erodeAndWeigh(phi, bands, split, shear, parameters.betaE() * seconds);
        double gain = parameters.betaR() * seconds;
        Kernel.accumulate(phi, split, gain);
        gained += gain;
        return parameters.alpha() * fall;
    }

    public WallProfile profile() {
        return bands.profile(phi, initial, gained);
    }

    private void extendTo(double shear) {
        WallProfile now = profile();
        bands = bands.extendedTo(shear, ADDED_BAND_RATIO).below(parameters.tauMax());
        phi = bands.sample(now);
    }
}
