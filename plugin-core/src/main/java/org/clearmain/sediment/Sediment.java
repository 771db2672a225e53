package org.clearmain.sediment;

/** One sort of particle in one water, ready to be put in any flow. Immutable. */
public final class Sediment {
    private final Particle particle;
    private final Thresholds thresholds;
    private final double viscosity;
    private final double settlingSpeed;

    private Sediment(Particle particle, Water water, Thresholds thresholds) {
        this.particle = particle;
        this.thresholds = thresholds;
        viscosity = water.viscosity();
        settlingSpeed = particle.settlingSpeed(water);
    }

    public static Sediment of(Particle particle, Water water, Thresholds thresholds) {
        return new Sediment(particle, water, thresholds);
    }

    public Particle particle() {
        return particle;
    }

    /** In m/s. */
    public double settlingSpeed() {
        return settlingSpeed;
    }

    /** In a pipe with a bore in metres, at a mean velocity in m/s and a wall shear in Pa. Signs do not count. */
    public ParticleFlow in(double bore, double velocity, double shear) {
        return new ParticleFlow(this, bore, Math.abs(velocity), Math.abs(shear));
    }

    Thresholds thresholds() {
        return thresholds;
    }

    double viscosity() {
        return viscosity;
    }
}
