package org.clearmain.sediment;

import org.clearmain.numeric.Bisection;
import org.clearmain.task.InputException;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/**
 * A sphere that sinks in water.
 *
 * @param diameter m
 * @param density kg/m³, with any water that it holds
 */
public record Particle(double diameter, double density) {
    /** The particle Reynolds number up to which Stokes's law holds. */
    private static final double STOKES_BELOW = 0.2;

    public Particle {
        if (!(diameter >= 1e-8 && diameter <= 5e-3)) {
            throw new InputException("A particle's diameter must be from 0.01 µm to 5 mm, not "
                    + Figures.significant(diameter * 1e6, 6) + " µm. Write it like 10um.");
        }
        if (!(density > Si.DENSITY && density <= 25_000)) {
            throw new InputException(
                    "A particle's density must be more than water's 1000 kg/m³ and at most 25,000, not "
                            + Figures.significant(density, 6) + ". Write it like 1100.");
        }
    }

    /** s = (ρp − ρ)/ρ. */
    public double excessDensity() {
        return density / Si.DENSITY - 1;
    }

    /** In m/s: Stokes's law (eq. 4) up to a particle Reynolds number of 0.2, and the general form (eq. 1) beyond. */
    public double settlingSpeed(Water water) {
        double viscosity = water.viscosity();
        double stokes = Si.GRAVITY * excessDensity() * diameter * diameter / (18 * viscosity);
        return stokes * diameter / viscosity <= STOKES_BELOW
                ? stokes
                : Bisection.greatest(
                        0, stokes, speed -> speed * dragOverStokes(speed * diameter / viscosity) <= stokes);
    }

    /** θ: a shear in Pa against the particle's submerged weight (eq. 5). */
    public double shields(double shear) {
        return shear / ((density - Si.DENSITY) * Si.GRAVITY * diameter);
    }

    /** Such as "10 µm, 1100 kg/m³". */
    public String describe() {
        return Figures.significant(diameter * 1e6, 3) + " µm, " + Figures.significant(density, 5) + " kg/m³";
    }

    /**
     * Cd Re/24, by Schiller and Naumann, with Newton's Cd of 0.44 as its floor. Their correction is faded in between
     * Re 0.2 and 1, so that it meets Stokes's law without a jump.
     */
    private static double dragOverStokes(double reynolds) {
        double weight = Math.max(0, Math.min(1, (reynolds - STOKES_BELOW) / (1 - STOKES_BELOW)));
        return Math.max(1 + weight * 0.15 * Math.pow(reynolds, 0.687), 0.44 * reynolds / 24);
    }
}
