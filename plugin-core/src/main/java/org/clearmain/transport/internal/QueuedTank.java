package org.clearmain.transport.internal;

import org.clearmain.hydraulics.Tank;

/** EPANET's first-in, first-out tank: plug flow through a volume that changes. */
final class QueuedTank implements Storage {
    /** Tanks are few and turn over slowly, so they can afford more parcels than pipes. */
    static final int MOST_PARCELS = 10_000;

    private final Parcels parcels;
    private final RampFit drained = new RampFit();
    private double volume;

    // The step in hand, in m³.
    private double in;
    private double out;
    private double passing;

    QueuedTank(Tank tank) {
        volume = tank.volume();
        parcels = new Parcels(volume, tank.capacity() / MOST_PARCELS);
    }

    @Override
    public void begin(double entering, double leaving) {
        in = entering;
        out = leaving;
        passing = Math.min(in, Math.max(0, out - volume));
        drained.clear();
        parcels.take(out, out - passing, Ramp.CLEAR, drained);
    }

    @Override
    public Ramp outflow(Ramp inflow) {
        if (passing > 0) {
            return drained.endingWith(1 - passing / out, inflow.start(), inflow.at(passing / in));
        }
        return out > 0 ? drained.ramp() : Ramp.level(parcels.front());
    }

    @Override
    public void finish(Ramp inflow) {
        if (in > passing) {
            parcels.add(in - passing, inflow.at(passing / in), inflow.end());
        }
        volume = Math.max(0, volume + in - out);
    }

    @Override
    public double material() {
        return parcels.material(0);
    }
}
