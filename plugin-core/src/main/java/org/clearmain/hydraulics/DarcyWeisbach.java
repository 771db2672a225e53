package org.clearmain.hydraulics;

import org.clearmain.units.Si;

/** τ = ρ f V²/8, with f = 64/Re in laminar flow, Swamee and Jain's f in turbulent flow, and a cubic between. */
record DarcyWeisbach(double roughness, double viscosity) implements Friction {
    private static final double LAMINAR_BELOW = 2000;
    private static final double TURBULENT_ABOVE = 4000;

    DarcyWeisbach {
        if (!(roughness >= 0 && viscosity > 0)) {
            throw new IllegalArgumentException("Roughness " + roughness + " m with viscosity " + viscosity + " m²/s");
        }
    }

    @Override
    public double shear(double flow, double bore) {
        double velocity = Math.abs(flow) / (Math.PI * bore * bore / 4);
        double reynolds = velocity * bore / viscosity;
        if (reynolds <= LAMINAR_BELOW) {
            return 8 * Si.DENSITY * viscosity * velocity / bore;
        }
        double relative = roughness / (3.7 * bore);
        double factor = reynolds >= TURBULENT_ABOVE ? swameeJain(relative, reynolds) : transitional(relative, reynolds);
        return Si.DENSITY * factor * velocity * velocity / 8;
    }

    private static double swameeJain(double relative, double reynolds) {
        double log = Math.log10(relative + smoothTerm(reynolds));
        return 0.25 / (log * log);
    }

    private static double smoothTerm(double reynolds) {
        return 5.74 / Math.pow(reynolds, 0.9);
    }

    /** The Hermite cubic that meets both laws in value and slope. */
    private static double transitional(double relative, double reynolds) {
        double span = TURBULENT_ABOVE - LAMINAR_BELOW;
        double start = 64 / LAMINAR_BELOW;
        double startSlope = -start / LAMINAR_BELOW * span;
        double end = swameeJain(relative, TURBULENT_ABOVE);
        double smooth = smoothTerm(TURBULENT_ABOVE);
        double sum = relative + smooth;
        double endSlope = 1.8 * end * smooth / (sum * Math.log(sum) * TURBULENT_ABOVE) * span;
        double t = (reynolds - LAMINAR_BELOW) / span;
        double u = 1 - t;
        return u * u * ((1 + 2 * t) * start + t * startSlope) + t * t * ((1 + 2 * u) * end - u * endSlope);
    }
}
