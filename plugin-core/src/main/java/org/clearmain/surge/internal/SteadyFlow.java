package org.clearmain.surge.internal;

import org.clearmain.surge.Pipeline;

/** A flow that is always the steady one for the valve as it stands. */
final class SteadyFlow extends Flow {
    private double lastValve = Double.NaN;

    SteadyFlow(Grid grid) {
        super(grid, Rings.single(grid.main().bore() / 2));
    }

    @Override
    double steadyShear(double velocity) {
        Pipeline main = grid.main();
        return main.friction().shear(velocity * main.area(), main.bore());
    }

    @Override
    void step(double valve) {
        if (valve != lastValve) {
            settle(steadyVelocity(valve));
            lastValve = valve;
        }
    }
}
