package org.clearmain.surge.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Turbidity in every ring of every reach: eq. 11 of Naser, Karney and Boxall, in finite volumes. Each step carries the
 * water along the main explicitly, then takes implicit sweeps in alternating directions: along it, and across it. With
 * one ring this is the 1-D model. Volumes follow the flow as the water is compressed, so that mass is kept to rounding.
 */
final class Plume {
    /** The most of a cell that may cross one face in a step. */
    private static final double COURANT = 0.45;

    /** In NTU. The tail of a front would otherwise reach subnormal numbers, which are slow. */
    private static final double NOTHING = 1e-100;

    private final Flow flow;
    private final Rings rings;
    private final int cells;
    private final double reach;
    private final RadialSweep sweep;

    /** NTU, by ring and reach. */
    private final double[][] turbidity;

    /** The water in each reach, as a length of the bore in metres. */
    private final double[] filled;

    /** The same for each ring by itself, between the sweeps. */
    private final double[][] ringFilled;

    /** How far each ring's water has moved at each node since the last step, in metres. */
    private final double[][] moved;

    private final double[] meanMoved;
    private final double[] carried;
    private final double[] factors;
    private final double[] inward;
    private final double[] mixing;
    private double waited;
    private double withdrawn;

    Plume(Flow flow) {
        this.flow = flow;
        rings = flow.rings;
        cells = flow.grid.reaches();
        reach = flow.grid.reach();
        sweep = new RadialSweep(rings.count(), cells);
        turbidity = new double[rings.count()][cells];
        ringFilled = new double[rings.count()][cells];
        moved = new double[rings.count()][cells + 1];
        meanMoved = new double[cells + 1];
        carried = new double[cells + 1];
        factors = new double[cells];
        inward = new double[cells];
        mixing = new double[cells];
        filled = new double[cells];
        Arrays.fill(filled, reach);
    }

    /** Takes note that the flow, as it is now, has held for so many seconds. */
    void drift(double seconds) {
        waited += seconds;
        for (int ring = 0; ring < rings.count(); ring++) {
            double[] velocity = flow.velocity(ring);
            double[] own = moved[ring];
            for (int node = 0; node < own.length; node++) {
                own[node] += seconds * velocity[node];
            }
        }
    }

    /** Catches up with the flow, during which the wall of each reach released so many TPMU/m². */
    void carry(double[] released) {
        double farthest = 0;
        Arrays.fill(meanMoved, 0);
        for (int ring = 0; ring < rings.count(); ring++) {
            double share = rings.share(ring);
            for (int node = 0; node <= cells; node++) {
                farthest = Math.max(farthest, Math.abs(moved[ring][node]));
                meanMoved[node] += share * moved[ring][node];
            }
        }
        int parts = 1 + (int) (farthest / (COURANT * reach));
        for (int part = 0; part < parts; part++) {
            for (int ring = 0; ring < rings.count(); ring++) {
                advect(ring, 1.0 / parts);
                sweepAlong(ring, waited / parts);
            }
            for (int cell = 0; cell < cells; cell++) {
                filled[cell] += (meanMoved[cell] - meanMoved[cell + 1]) / parts;
            }
            sweepAcross(released, 1.0 / parts);
        }
        waited = 0;
        for (double[] own : moved) {
            Arrays.fill(own, 0);
        }
    }

    /** Makes a reach's water so many NTU right across the bore. */
    void fill(int cell, double ntu) {
        for (double[] ring : turbidity) {
            ring[cell] = ntu;
        }
    }

    /** In NTU, over the bore. */
    double mean(int cell) {
        double sum = 0;
        for (int ring = 0; ring < rings.count(); ring++) {
            sum += rings.share(ring) * turbidity[ring][cell];
        }
        return sum;
    }

    /** What has left by either end, in TPMU. */
    double withdrawn() {
        return withdrawn;
    }

    /** What is in the water, in TPMU. */
    double suspended() {
        return flow.grid.main().area()
                * IntStream.range(0, cells)
                        .mapToDouble(cell -> mean(cell) * filled[cell])
                        .sum();
    }

    /** Leaves material, in NTU m, in place of turbidity. */
    private void advect(int ring, double part) {
        double[] own = turbidity[ring];
        double[] shift = moved[ring];
        carried[0] = part * Math.min(0, shift[0]) * own[0];
        for (int node = 1; node < cells; node++) {
            double courant = part * Math.abs(meanMoved[node]) / reach;
            double crossing = shift[node] >= 0
                    ? atFace(node > 1 ? own[node - 2] : 0, own[node - 1], own[node], courant)
                    : atFace(own[Math.min(node + 1, cells - 1)], own[node], own[node - 1], courant);
            carried[node] = part * shift[node] * crossing;
        }
        carried[cells] = part * shift[cells] * own[cells - 1];
        withdrawn += rings.area(ring) * (carried[cells] - carried[0]);
        for (int cell = 0; cell < cells; cell++) {
            own[cell] = own[cell] * filled[cell] + carried[cell] - carried[cell + 1];
            ringFilled[ring][cell] = filled[cell] + part * (shift[cell] - shift[cell + 1]);
        }
    }

    /**
     * Leonard's third-order QUICKEST value, limited so that it makes no new peak. The Courant number is that of the mean
     * flow: a ring's own would add a false dispersion wherever the bore mixes within a step.
     */
    private static double atFace(double behind, double from, double to, double courant) {
        double before = from - behind;
        double after = to - from;
        if (before * after <= 0) {
            return from;
        }
        double rise = Math.abs((1 - courant) * ((2 - courant) * after + (1 + courant) * before) / 6);
        double bound = Math.min(Math.abs(before), Math.abs(after));
        return from + Math.copySign(Math.min(rise, bound), after);
    }

    /** Spreads a ring's material along the main, and leaves turbidity again. Nothing diffuses through either end. */
    private void sweepAlong(int ring, double seconds) {
        double[] own = turbidity[ring];
        double behind = 0;
        double lastFactor = 0;
        double lastValue = 0;
        for (int cell = 0; cell < cells; cell++) {
            double ahead = cell + 1 < cells ? seconds / reach * flow.diffusivity(ring, cell + 1) : 0;
            double reciprocal = 1 / (ringFilled[ring][cell] + ahead + behind * (1 - lastFactor));
            lastFactor = ahead * reciprocal;
            lastValue = (own[cell] + behind * lastValue) * reciprocal;
            lastValue = Math.abs(lastValue) < NOTHING ? 0 : lastValue;
            factors[cell] = lastFactor;
            own[cell] = lastValue;
            behind = ahead;
        }
        for (int cell = cells - 2; cell >= 0; cell--) {
            double value = own[cell] + factors[cell] * own[cell + 1];
            own[cell] = Math.abs(value) < NOTHING ? 0 : value;
        }
    }

    /** Adds the wall's release, and mixes the rings. Water that a ring has gained beyond its share flows inwards. */
    private void sweepAcross(double[] released, double part) {
        double wall = part * 2 * Math.PI * rings.radius() * reach;
        Arrays.fill(inward, 0);
        Arrays.fill(mixing, 0);
        for (int ring = 0; ring < rings.count(); ring++) {
            boolean onAxis = ring + 1 == rings.count();
            double area = rings.area(ring);
            double contact = onAxis ? 0 : part * waited * reach * rings.contact(ring + 1);
            double[] own = turbidity[ring];
            for (int cell = 0; cell < cells; cell++) {
                own[cell] = own[cell] * area * ringFilled[ring][cell] + (ring == 0 ? wall * released[cell] : 0);
                sweep.outer[cell] = mixing[cell] + Math.max(0, inward[cell]);
                double leaving = mixing[cell] + Math.max(0, -inward[cell]);
                inward[cell] = onAxis ? 0 : inward[cell] + area * (ringFilled[ring][cell] - filled[cell]);
                mixing[cell] = onAxis
                        ? 0
                        : contact * (flow.diffusivity(ring + 1, cell) + flow.diffusivity(ring + 1, cell + 1)) / 2;
                sweep.inner[cell] = mixing[cell] + Math.max(0, -inward[cell]);
                sweep.diagonal[cell] = area * filled[cell] + leaving + mixing[cell] + Math.max(0, inward[cell]);
            }
            sweep.eliminate(ring, turbidity);
        }
        sweep.substitute(turbidity);
    }
}
