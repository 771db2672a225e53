package org.clearmain.surge.internal;

import org.clearmain.surge.Pipeline;

/**
 * Tells when a flow has stopped changing, so that it may be frozen. It watches for a wave period, or for a tenth of the
 * time so far if that is longer, so that a slow drift is not taken for rest.
 */
final class Stillness {
    /** As a share of the reservoir's head, or of the greatest velocity so far. */
    private static final double TOLERANCE = 1e-6;

    private final Flow flow;
    private final double[] head;
    private final double[] mean;
    private double since;
    private double fastest;

    Stillness(Flow flow) {
        this.flow = flow;
        head = flow.head.clone();
        mean = flow.mean.clone();
        fastest = mean[0];
    }

    /** Looks at the flow after a step, given when the valve stops moving. Times are in seconds. */
    boolean reached(double time, double valveStops) {
        Pipeline main = flow.grid.main();
        fastest = Math.max(fastest, Math.abs(flow.mean[0]));
        if (time <= valveStops || hasMoved(TOLERANCE * main.head(), TOLERANCE * fastest)) {
            System.arraycopy(flow.head, 0, head, 0, head.length);
            System.arraycopy(flow.mean, 0, mean, 0, mean.length);
            since = time;
        }
        return time - since >= Math.max(main.wavePeriod(), time / 10);
    }

    private boolean hasMoved(double metres, double speed) {
        for (int node = 0; node < head.length; node++) {
            if (Math.abs(flow.head[node] - head[node]) > metres || Math.abs(flow.mean[node] - mean[node]) > speed) {
                return true;
            }
        }
        return false;
    }
}
