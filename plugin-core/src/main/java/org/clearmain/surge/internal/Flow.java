package org.clearmain.surge.internal;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.clearmain.numeric.Bisection;
import org.clearmain.surge.Pipeline;
import org.clearmain.units.Si;

/** The water in the main at one instant, at the nodes of a grid, as some flow model moves it. Not thread-safe. */
abstract class Flow {
    final Grid grid;
    final Rings rings;

    /** In metres. */
    final double[] head;

    /** Over the bore, in m/s. */
    final double[] mean;

    /** On the wall, in Pa, with no sign. */
    final double[] shear;

    Flow(Grid grid, Rings rings) {
        this.grid = grid;
        this.rings = rings;
        head = new double[grid.nodes()];
        mean = new double[grid.nodes()];
        shear = new double[grid.nodes()];
    }

    /** The wall shear in Pa of a steady flow at a mean velocity in m/s. */
    abstract double steadyShear(double velocity);

    /** Takes one step of the grid, to an instant at which the valve has this coefficient. */
    abstract void step(double valve);

    /** A ring's velocity at each node, in m/s. Shared: never write to it. */
    double[] velocity(int ring) {
        return mean;
    }

    /** How fast material spreads in a ring at a node, in m²/s. With one ring, it is Taylor's (1954) 10.1 R u*. */
    double diffusivity(int ring, int node) {
        return 10.1 * rings.radius() * Math.sqrt(shear[node] / Si.DENSITY);
    }

    /** Makes the flow steady at a mean velocity in m/s. */
    void settle(double velocity) {
        double steady = steadyShear(velocity);
        Arrays.fill(mean, velocity);
        Arrays.fill(shear, steady);
        Arrays.setAll(head, node -> grid.main().head() - node * grid.loss(steady));
    }

    /** The mean velocity in m/s at which friction and a valve together use up the reservoir's head. */
    final double steadyVelocity(double valve) {
        Pipeline main = grid.main();
        double perRootHead = valve / main.area();
        DoublePredicate driven = velocity ->
                Math.pow(velocity / perRootHead, 2) + grid.reaches() * grid.loss(steadyShear(velocity)) <= main.head();
        // A wide open valve leaves the answer far below the frictionless velocity.
        double limit = perRootHead * Math.sqrt(main.head());
        while (limit > 0 && !driven.test(limit / 2)) {
            limit /= 2;
        }
        return limit > 0 ? Bisection.greatest(0, limit, driven) : 0;
    }

    /** The velocity through the valve, where the main offers a head of {@code atRest} less {@code slope} for each m/s. */
    final double throughValve(double valve, double atRest, double slope) {
        if (valve == 0 || atRest <= 0) {
            return 0;
        }
        double resistance = Math.pow(grid.main().area() / valve, 2);
        return 2 * atRest / (slope + Math.sqrt(slope * slope + 4 * resistance * atRest));
    }
}
