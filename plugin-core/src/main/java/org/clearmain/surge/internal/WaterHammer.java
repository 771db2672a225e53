package org.clearmain.surge.internal;

import java.util.Arrays;
import org.clearmain.hydraulics.Friction;

/**
 * The method of characteristics in one dimension, at a Courant number of 1. Friction is linear in the new velocity,
 * which keeps it stable in the roughest main and leaves a steady flow as it is.
 */
final class WaterHammer extends Flow {
    private final Friction friction;

    // Each node sends on H = forward − slope V, and sends back H = backward + slope V.
    private final double[] forward;
    private final double[] backward;
    private final double[] slope;

    WaterHammer(Grid grid) {
        super(grid, Rings.single(grid.main().bore() / 2));
        friction = grid.main().friction();
        forward = new double[grid.nodes()];
        backward = new double[grid.nodes()];
        slope = new double[grid.nodes()];
    }

    @Override
    double steadyShear(double velocity) {
        return friction.shear(velocity * grid.main().area(), grid.main().bore());
    }

    @Override
    void step(double valve) {
        int last = grid.reaches();
        double impedance = grid.impedance();
        double lossPerPascal = grid.loss(1);
        for (int node = 0; node <= last; node++) {
            forward[node] = head[node] + impedance * mean[node];
            backward[node] = head[node] - impedance * mean[node];
            slope[node] = impedance + (mean[node] == 0 ? 0 : lossPerPascal * shear[node] / Math.abs(mean[node]));
        }
        mean[0] = (head[0] - backward[1]) / slope[1];
        for (int node = 1; node < last; node++) {
            mean[node] = (forward[node - 1] - backward[node + 1]) / (slope[node - 1] + slope[node + 1]);
        }
        mean[last] = throughValve(valve, forward[last - 1], slope[last - 1]);
        for (int node = 1; node <= last; node++) {
            head[node] = forward[node - 1] - slope[node - 1] * mean[node];
        }
        Arrays.setAll(shear, node -> steadyShear(mean[node]));
    }
}
