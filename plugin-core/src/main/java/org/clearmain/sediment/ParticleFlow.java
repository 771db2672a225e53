package org.clearmain.sediment;

import org.clearmain.units.Si;

/** One sort of particle in one steady flow. Equation numbers are van Summeren and Blokker's. Immutable. */
public final class ParticleFlow {
    private static final double KARMAN = 0.4;

    /** Where a concentration profile is 1, as a share of the bore above the bottom. */
    private static final double REFERENCE_HEIGHT = 0.05;

    private final Sediment sediment;
    private final double bore;
    private final double velocity;
    private final double shear;
    private final double motionThreshold;

    ParticleFlow(Sediment sediment, double bore, double velocity, double shear) {
        this.sediment = sediment;
        this.bore = bore;
        this.velocity = velocity;
        this.shear = shear;
        motionThreshold = sediment.thresholds().motion(shields(), boundaryReynolds(), velocity);
    }

    public Sediment sediment() {
        return sediment;
    }

    /** The mean velocity, in m/s. */
    public double velocity() {
        return velocity;
    }

    /** In Pa. */
    public double shear() {
        return shear;
    }

    /** u* = √(τ/ρ), in m/s. The paper's table 1 prints ū √Cf, which contradicts its own τ = ρ ū² Cf/8. */
    public double shearVelocity() {
        return Math.sqrt(shear / Si.DENSITY);
    }

    /** Re* = u* d/ν. */
    public double boundaryReynolds() {
        return shearVelocity() * sediment.particle().diameter() / sediment.viscosity();
    }

    /** θ. */
    public double shields() {
        return sediment.particle().shields(shear);
    }

    /** θc. */
    public double motionThreshold() {
        return motionThreshold;
    }

    /** θrs. */
    public double resuspensionThreshold() {
        return motionThreshold * sediment.thresholds().ratio();
    }

    public Regime regime() {
        if (shields() > resuspensionThreshold()) {
            return Regime.RESUSPENSION;
        }
        return shields() > motionThreshold ? Regime.BED_LOAD : Regime.SETTLING;
    }

    /** What the flow can move along the bottom, in kg/s: Meyer-Peter and Müller (eqs. 6 to 8). 0 in the other regimes. */
    public double bedLoad() {
        if (regime() != Regime.BED_LOAD) {
            return 0;
        }
        Particle particle = sediment.particle();
        double excess = (shields() - motionThreshold) * particle.diameter();
        return particle.density() * 8 * excess * Math.sqrt(excess * particle.excessDensity() * Si.GRAVITY) * bore / 2;
    }

    /**
     * How fast a bed of so many kg/m creeps, in m/s (eq. 9). By that equation a thin bed would outrun the water, so it is
     * held to the shear velocity.
     */
    public double bedSpeed(double massPerMetre) {
        double load = bedLoad();
        return load == 0 ? 0 : Math.min(shearVelocity(), load / massPerMetre);
    }

    /** P = us/(κ u*) (eq. 10); infinite in still water. */
    public double rouse() {
        return sediment.settlingSpeed() / (KARMAN * shearVelocity());
    }

    public RouseMode mode() {
        return RouseMode.of(rouse());
    }

    /**
     * Rouse's profile (eq. 11): the concentration at a height, against that at 5% of the bore.
     *
     * @param height above the bottom, as a share of the bore: more than 0, and at most 1
     */
    public double concentration(double height) {
        if (!(height > 0 && height <= 1)) {
            throw new IllegalArgumentException("A height of " + height + " bores is not in the water");
        }
        return height == REFERENCE_HEIGHT
                ? 1
                : Math.pow((1 - height) / height * REFERENCE_HEIGHT / (1 - REFERENCE_HEIGHT), rouse());
    }
}
