package org.clearmain.surge.internal;

import java.util.Arrays;
import org.clearmain.surge.SurgeOptions;
import org.clearmain.wall.Wall;

/** A wall at each node, under that node's own shear. Steps of like shear are taken as one, since most of them are. */
final class Walls {
    /** Shears within this share of their mean count as alike. */
    private static final double ALIKE = 0.005;

    private final Grid grid;
    private final Wall[] walls;

    // What each wall has yet to be put through: Pa s, and s.
    private final double[] impulse;
    private final double[] waited;

    // In TPMU/m².
    private final double[] fresh;
    private final double[] total;

    Walls(Grid grid, SurgeOptions options) {
        this.grid = grid;
        walls = new Wall[grid.nodes()];
        Arrays.setAll(walls, node -> options.wall().wall(options.startAt(node * grid.reach())));
        impulse = new double[walls.length];
        waited = new double[walls.length];
        fresh = new double[walls.length];
        total = new double[walls.length];
    }

    /** Holds a shear in Pa at each node for so many seconds. */
    void hold(double[] shear, double seconds) {
        for (int node = 0; node < walls.length; node++) {
            if (Math.abs(shear[node] * waited[node] - impulse[node]) > ALIKE * impulse[node]) {
                catchUp(node);
            }
            impulse[node] += shear[node] * seconds;
            waited[node] += seconds;
        }
    }

    /** What each reach has released since this was last asked, in TPMU/m². */
    double[] collect() {
        for (int node = 0; node < walls.length; node++) {
            catchUp(node);
        }
        double[] byReach = new double[grid.reaches()];
        Arrays.setAll(byReach, reach -> (fresh[reach] + fresh[reach + 1]) / 2);
        Arrays.fill(fresh, 0);
        return byReach;
    }

    /** At each node, in TPMU/m². */
    double[] released() {
        return total.clone();
    }

    /** From the whole main, in TPMU. */
    double mobilised() {
        double sum = Arrays.stream(total).sum() - (total[0] + total[grid.reaches()]) / 2;
        return sum * Math.PI * grid.main().bore() * grid.reach();
    }

    private void catchUp(int node) {
        if (waited[node] > 0) {
            double released = walls[node].advance(impulse[node] / waited[node], waited[node]);
            fresh[node] += released;
            total[node] += released;
            impulse[node] = 0;
            waited[node] = 0;
        }
    }
}
