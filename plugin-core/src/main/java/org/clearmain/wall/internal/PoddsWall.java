package org.clearmain.wall.internal;

import org.clearmain.wall.Wall;
import org.clearmain.wall.WallProfile;

/**
 * A wall with one layer strength τs, which releases P (τa − τs)^n per m² per second while the shear τa is above it.
 * Nothing grows back. Where stored material is linear in strength, a step of any length has a closed form; for b other
 * than 1 the curve is followed along fixed chords, each in closed form, so the step's length still does not matter.
 */
final class PoddsWall implements Wall {
    private static final int CHORDS = 2048;

    /** Stored material C against layer strength: τs = (C^b − Cmax)/k. */
    record Layers(double k, double b, double cMax) {
        /** The strength in Pa at which the wall is bare. */
        double top() {
            return cMax / -k;
        }

        int chords() {
            return b == 1 ? 1 : CHORDS;
        }

        /** Where a chord begins, in Pa. */
        double strength(int chord) {
            return top() * chord / chords();
        }

        /** What the wall loses along a chord, in TPMU/m² for each pascal. */
        double density(int chord) {
            return b == 1 ? -k : (material(chord) - material(chord + 1)) * chords() / top();
        }

        private double material(int chord) {
            return Math.pow(cMax * (chords() - chord) / chords(), 1 / b);
        }
    }

    private final Layers layers;
    private final double p;
    private final double n;
    private double strength;

    PoddsWall(Layers layers, double p, double n, double strength) {
        this.layers = layers;
        this.p = p;
        this.n = n;
        this.strength = strength;
    }

    @Override
    public double advance(double shear, double seconds) {
        if (shear <= strength) {
            return 0;
        }
        double released = 0;
        double left = seconds;
        for (int chord = chordAt(strength); chord < layers.chords() && left > 0; chord++) {
            double density = layers.density(chord);
            double end = Math.max(strength, layers.strength(chord + 1));
            double excess = shear - strength;
            double needed = end < shear ? density / p * passage(excess, shear - end) : Double.POSITIVE_INFINITY;
            double reached =
                    needed <= left ? end : strength + Math.min(end - strength, fall(excess, p * left / density));
            released += density * (reached - strength);
            strength = reached;
            left -= needed;
        }
        return released;
    }

    /** ∫ de/e^n from one excess of shear down to another. */
    private double passage(double from, double to) {
        double log = Math.log(from / to);
        return n == 1 ? log : Math.pow(from, 1 - n) * Math.expm1((n - 1) * log) / (n - 1);
    }

    /** How far an excess of shear falls under de/du = −e^n, written so that short steps and n near 1 lose no digits. */
    private double fall(double excess, double u) {
        double log = n == 1 ? -u : Math.log1p(Math.max(-1, (n - 1) * u * Math.pow(excess, n - 1))) / (1 - n);
        return -excess * Math.expm1(log);
    }

    @Override
    public double stored(double shear) {
        double sum = 0;
        for (int chord = chordAt(strength); chord < layers.chords() && layers.strength(chord) < shear; chord++) {
            double width = Math.min(shear, layers.strength(chord + 1)) - Math.max(strength, layers.strength(chord));
            sum += layers.density(chord) * Math.max(0, width);
        }
        return sum;
    }

    @Override
    public WallProfile profile() {
        return WallProfile.cusp(strength);
    }

    @Override
    public Wall copy() {
        return new PoddsWall(layers, p, n, strength);
    }

    private int chordAt(double layerStrength) {
        return (int) Math.min(layers.chords(), layerStrength / layers.top() * layers.chords());
    }
}
