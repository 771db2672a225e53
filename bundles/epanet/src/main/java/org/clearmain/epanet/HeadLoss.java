package org.clearmain.epanet;

import org.clearmain.hydraulics.Friction;
import org.clearmain.units.Si;

/** EPANET's head-loss formulas, in the toolkit's order. */
enum HeadLoss {
    HAZEN_WILLIAMS("Hazen-Williams"),
    DARCY_WEISBACH("Darcy-Weisbach"),
    CHEZY_MANNING("Chezy-Manning");

    /** What a model's relative viscosity of 1 stands for: 1.1e-5 ft²/s, in m²/s. */
    static final double VISCOSITY = 1.1e-5 * Si.FOOT * Si.FOOT;

    private final String title;

    HeadLoss(String title) {
        this.title = title;
    }

    static HeadLoss of(int code) {
        return values()[code];
    }

    /** From a pipe's roughness, the size in metres of its unit where it is a height, and viscosity in m²/s. */
    Friction friction(double roughness, double heightUnit, double viscosity) {
        return switch (this) {
            case HAZEN_WILLIAMS -> Friction.hazenWilliams(roughness);
            case DARCY_WEISBACH -> Friction.darcyWeisbach(roughness * heightUnit, viscosity);
            case CHEZY_MANNING -> Friction.chezyManning(roughness);
        };
    }

    String title() {
        return title;
    }
}
