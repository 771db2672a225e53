package org.clearmain.surge.internal;

import java.util.stream.IntStream;
import org.clearmain.numeric.Bisection;
import org.clearmain.units.Si;

/** The velocity across the bore in steady flow, exactly as the rings of the 2-D model come to hold it. */
record Profile(Rings rings, FiveRegions turbulence) {
    /** The Reynolds number up to which there are no eddies. */
    static final double LAMINAR = 2000;

    boolean isTurbulent(double meanVelocity) {
        return Math.abs(meanVelocity) * 2 * rings.radius() > LAMINAR * Si.VISCOSITY;
    }

    /** The total viscosity in m²/s at a ring's outer face, for a shear velocity in m/s. Laminar flow passes 0. */
    double viscosity(int ring, double shearVelocity) {
        double units = shearVelocity * (1 / Si.VISCOSITY);
        return Si.VISCOSITY
                * turbulence.across(
                        rings.middle(ring - 1) * units,
                        rings.face(ring) * units,
                        rings.middle(ring) * units,
                        rings.radius() * units);
    }

    /** In m/s, for a mean velocity in m/s. */
    double shearVelocity(double meanVelocity) {
        if (!isTurbulent(meanVelocity)) {
            return Math.sqrt(meanVelocity / mean(velocities(1, false)));
        }
        return Bisection.greatest(0, meanVelocity, trial -> mean(velocities(trial, true)) <= meanVelocity);
    }

    /** Each ring's velocity in m/s. Stress falls evenly from the wall to nothing on the axis. */
    double[] velocities(double shearVelocity, boolean turbulent) {
        double[] velocities = new double[rings.count()];
        double velocity = 0;
        for (int ring = 0; ring < velocities.length; ring++) {
            double stress = shearVelocity * shearVelocity * (1 - rings.face(ring) / rings.radius());
            velocity += stress
                    * (rings.middle(ring) - rings.middle(ring - 1))
                    / viscosity(ring, turbulent ? shearVelocity : 0);
            velocities[ring] = velocity;
        }
        return velocities;
    }

    private double mean(double[] velocities) {
        return IntStream.range(0, velocities.length)
                .mapToDouble(ring -> rings.share(ring) * velocities[ring])
                .sum();
    }
}
