package org.clearmain.sediment;

import java.util.List;

/** The particles found in three countries' networks: table 2 of van Summeren and Blokker. */
public enum ParticleRange {
    DUTCH(3e-6, 12e-6, 1000, 1300),
    UK(5e-6, 30e-6, 1000, 1300),
    /** The range of the medians of six places. Single particles ran from 0.5 to 500 µm. */
    AUSTRALIAN(8e-6, 27e-6, 1180, 2040);

    private final double finest;
    private final double coarsest;
    private final double lightest;
    private final double densest;

    ParticleRange(double finest, double coarsest, double lightest, double densest) {
        this.finest = finest;
        this.coarsest = coarsest;
        this.lightest = lightest;
        this.densest = densest;
    }

    /**
     * Three classes at the middle of the range of density. Half the mass has the geometric mean of the sizes, and a
     * quarter lies at each end. That split is an assumption: the paper gives only the ranges.
     */
    public List<SizeClass> classes() {
        double density = (lightest + densest) / 2;
        return List.of(
                new SizeClass(new Particle(Math.sqrt(finest * coarsest), density), 0.5),
                new SizeClass(new Particle(finest, density), 0.25),
                new SizeClass(new Particle(coarsest, density), 0.25));
    }
}
