package org.clearmain.transport.internal;

import org.clearmain.hydraulics.Tank;

/** EPANET's last-in, first-out tank: only the net flow enters or leaves the stack, and the rest passes straight by. */
final class StackedTank implements Storage {
    private final Parcels parcels;
    private final RampFit drained = new RampFit();

    /** The top of the stack is the back of the queue while it fills, and the front while it drains. */
    private boolean draining;

    // The step in hand, in m³.
    private double in;
    private double out;

    StackedTank(Tank tank) {
        parcels = new Parcels(tank.volume(), tank.capacity() / QueuedTank.MOST_PARCELS);
    }

    @Override
    public void begin(double entering, double leaving) {
        in = entering;
        out = leaving;
        if (draining != (out > in)) {
            draining = !draining;
            parcels.reverse();
        }
        if (draining) {
            drained.clear();
            parcels.take(out - in, out - in, Ramp.CLEAR, drained);
        }
    }

    @Override
    public Ramp outflow(Ramp inflow) {
        if (!draining) {
            return in > 0 ? inflow : Ramp.level(parcels.back());
        }
        Ramp stored = drained.ramp();
        double passing = in / out;
        return new Ramp(
                passing * inflow.start() + (1 - passing) * stored.start(),
                passing * inflow.end() + (1 - passing) * stored.end());
    }

    @Override
    public void finish(Ramp inflow) {
        parcels.add(in - out, inflow.start(), inflow.end());
    }

    @Override
    public double material() {
        return parcels.material(0);
    }
}
