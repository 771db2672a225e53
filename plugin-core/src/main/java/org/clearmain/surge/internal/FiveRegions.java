package org.clearmain.surge.internal;

/**
 * Kita, Adachi and Hirose's eddy viscosity: eqs. 4 to 10 of Naser, Karney and Boxall. Distances are in wall units,
 * y u* / ν, and viscosity is a multiple of the molecular one.
 */
record FiveRegions(double beta) {
    private static final double KARMAN = 0.41;
    private static final double CB = 0.011;
    private static final double CM = 0.077;

    /** The middle of the range that the paper gives. */
    private static final double CC = 0.06;

    /** Where the core begins, as a share of the radius. */
    private static final double CORE = 2 * CM / KARMAN * (1 + Math.sqrt(1 - CC / CM));

    /**
     * The viscosity at a face, between two points. With a β above the standard, region 2 overruns region 3 and ends in
     * a jump; the two sides then act in series, so that friction does not jump as that edge crosses the grid.
     */
    double across(double from, double face, double to, double radius) {
        double edge = beta / CB;
        if (to <= edge) {
            return inner(face);
        }
        if (from >= edge) {
            return outer(face, radius);
        }
        return (to - from) / ((edge - from) / inner(face) + (to - edge) / outer(face, radius));
    }

    /** Regions 1 and 2. */
    private double inner(double y) {
        return beta * y > 1 ? beta * y : 1;
    }

    /** Regions 3 to 5. Eq. 9 is where the second buffer layer meets the logarithmic region, so the lesser holds. */
    private static double outer(double y, double radius) {
        double buffer = CB * y * y;
        double beyond = y < CORE * radius ? KARMAN * y * (1 - KARMAN * y / (4 * CM * radius)) : CC * radius;
        double lesser = buffer < beyond ? buffer : beyond;
        return lesser > 1 ? lesser : 1;
    }
}
