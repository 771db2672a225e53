package org.clearmain.surge.internal;

import java.util.Arrays;
import org.clearmain.surge.SurgeOptions;
import org.clearmain.units.Si;

/**
 * Vardy and Hwang's water hammer in rings: eqs. 1 to 3 of Naser, Karney and Boxall. Head is the same across the bore,
 * so radial flow drops out of the characteristics once they are averaged over it. They give the push that pressure adds
 * to every ring alike, and viscosity then shares momentum between the rings implicitly.
 */
final class AxisymmetricFlow extends Flow {
    /** A step is solved again while any u* differs from the one assumed by more than this share of the highest. */
    private static final double CONSISTENT = 0.01;

    private static final int MOST_PASSES = 8;

    private final Profile profile;
    private final double schmidt;
    private final double molecular;
    private final RadialSweep sweep;

    /** One place beyond the valve, which solves for how the valve's rings answer a push of 1 m/s. */
    private final int spare;

    // By ring, then by node.
    private final double[][] velocity;
    private final double[][] before;
    private final double[][] viscosity;

    private final double[] push;
    private final double[] nextHead;

    /** The highest mean speed of late. It fades over a wave period, since eddies outlive a reversal of flow. */
    private final double[] recentSpeed;

    /** u* where the flow is turbulent, and 0 elsewhere. */
    private final double[] stirring;

    AxisymmetricFlow(Grid grid, Rings rings, SurgeOptions options) {
        super(grid, rings);
        profile = new Profile(rings, new FiveRegions(options.beta()));
        schmidt = options.schmidt();
        molecular = options.diffusivity();
        spare = grid.nodes();
        sweep = new RadialSweep(rings.count(), spare + 1);
        velocity = new double[rings.count()][spare + 1];
        before = new double[rings.count()][spare + 1];
        viscosity = new double[rings.count() + 1][spare + 1];
        push = new double[spare + 1];
        stirring = new double[spare + 1];
        nextHead = new double[grid.nodes()];
        recentSpeed = new double[grid.nodes()];
    }

    @Override
    double steadyShear(double meanVelocity) {
        return Si.DENSITY * Math.pow(profile.shearVelocity(meanVelocity), 2);
    }

    @Override
    double[] velocity(int ring) {
        return velocity[ring];
    }

    @Override
    double diffusivity(int ring, int node) {
        return molecular + (viscosity[ring][node] - Si.VISCOSITY) / schmidt;
    }

    @Override
    void settle(double meanVelocity) {
        super.settle(meanVelocity);
        double[] steady = profile.velocities(profile.shearVelocity(meanVelocity), profile.isTurbulent(meanVelocity));
        for (int ring = 0; ring < rings.count(); ring++) {
            Arrays.fill(velocity[ring], steady[ring]);
        }
        updateViscosity();
    }

    @Override
    void step(double valve) {
        followCharacteristics();
        double fading = Math.exp(-grid.step() / grid.main().wavePeriod());
        Arrays.setAll(recentSpeed, node -> fading * recentSpeed[node]);
        for (int ring = 0; ring < rings.count(); ring++) {
            System.arraycopy(velocity[ring], 0, before[ring], 0, spare);
        }
        // A front multiplies the eddy viscosity within one step. With the old one, its tip would outrun friction.
        boolean consistent = false;
        for (int pass = 0; pass < MOST_PASSES && !consistent; pass++) {
            shareMomentum();
            meetValve(valve);
            measure();
            consistent = updateViscosity();
        }
    }

    private void measure() {
        Arrays.fill(mean, 0);
        for (int ring = 0; ring < rings.count(); ring++) {
            double share = rings.share(ring);
            double[] own = velocity[ring];
            for (int node = 0; node < mean.length; node++) {
                mean[node] += share * own[node];
            }
        }
        Arrays.setAll(shear, node -> Si.DENSITY * viscosity[0][node] * Math.abs(velocity[0][node]) / rings.middle(0));
    }

    /** The valve's node gets no push yet, and the head that it would have without one. */
    private void followCharacteristics() {
        int last = grid.reaches();
        double impedance = grid.impedance();
        nextHead[0] = head[0];
        push[0] = mean[1] - mean[0] + (head[0] - head[1]) / impedance;
        for (int node = 1; node < last; node++) {
            nextHead[node] = (head[node - 1] + head[node + 1] + impedance * (mean[node - 1] - mean[node + 1])) / 2;
            push[node] =
                    (mean[node - 1] + mean[node + 1] + (head[node - 1] - head[node + 1]) / impedance) / 2 - mean[node];
        }
        nextHead[last] = head[last - 1] + impedance * (mean[last - 1] - mean[last]);
        System.arraycopy(nextHead, 0, head, 0, head.length);
    }

    private void shareMomentum() {
        for (int ring = 0; ring < rings.count(); ring++) {
            double perArea = grid.step() / rings.area(ring);
            double outward = perArea * rings.contact(ring);
            double inward = ring + 1 < rings.count() ? perArea * rings.contact(ring + 1) : 0;
            double[] own = velocity[ring];
            double[] outerFace = viscosity[ring];
            double[] innerFace = viscosity[ring + 1];
            double[] old = before[ring];
            old[spare] = 1;
            for (int i = 0; i < own.length; i++) {
                own[i] = old[i] + push[i];
                sweep.outer[i] = outward * outerFace[i];
                sweep.inner[i] = inward * innerFace[i];
                sweep.diagonal[i] = 1 + sweep.outer[i] + sweep.inner[i];
            }
            sweep.eliminate(ring, velocity);
        }
        sweep.substitute(velocity);
    }

    /** The rings are linear in the push, so the one that suits the valve is found directly. */
    private void meetValve(double valve) {
        int last = grid.reaches();
        double unpushed = 0;
        double answer = 0;
        for (int ring = 0; ring < rings.count(); ring++) {
            unpushed += rings.share(ring) * velocity[ring][last];
            answer += rings.share(ring) * velocity[ring][spare];
        }
        double slope = grid.impedance() / answer;
        double needed = (throughValve(valve, nextHead[last] + slope * unpushed, slope) - unpushed) / answer;
        head[last] = nextHead[last] - grid.impedance() * needed;
        for (double[] own : velocity) {
            own[last] += needed * own[spare];
        }
    }

    /** Gives whether the viscosity was already close to what the flow calls for. */
    private boolean updateViscosity() {
        double highest = 0;
        double change = 0;
        for (int node = 0; node < spare; node++) {
            recentSpeed[node] = Math.max(Math.abs(mean[node]), recentSpeed[node]);
            double now = profile.isTurbulent(recentSpeed[node]) ? Math.sqrt(shear[node] / Si.DENSITY) : 0;
            highest = Math.max(highest, now);
            change = Math.max(change, Math.abs(now - stirring[node]));
            stirring[node] = now;
        }
        stirring[spare] = stirring[spare - 1];
        for (int ring = 0; ring < rings.count(); ring++) {
            double[] face = viscosity[ring];
            for (int i = 0; i < face.length; i++) {
                face[i] = profile.viscosity(ring, stirring[i]);
            }
        }
        return change <= CONSISTENT * highest;
    }
}
