package org.clearmain.transport.internal;

import org.clearmain.hydraulics.Tank;

/**
 * The water that a node holds. A step has three stages, so that the middle one, which changes nothing, can be repeated
 * where water goes round a loop within the step.
 */
interface Storage {
    /** A junction, which passes on what it gets. */
    Storage NONE = new Storage() {
        @Override
        public void begin(double in, double out) {}

        @Override
        public Ramp outflow(Ramp inflow) {
            return inflow;
        }

        @Override
        public void finish(Ramp inflow) {}

        @Override
        public double material() {
            return 0;
        }
    };

    static Storage of(Tank tank) {
        return switch (tank.mixing()) {
            case COMPLETE -> new MixedTank(tank.volume(), Double.POSITIVE_INFINITY);
            case TWO_COMPARTMENT -> new MixedTank(tank.volume(), tank.mixingZone() * tank.capacity());
            case FIRST_IN_FIRST_OUT -> new QueuedTank(tank);
            case LAST_IN_FIRST_OUT -> new StackedTank(tank);
        };
    }

    /** Starts a step in which so many m³ enter and leave. No more leaves than is held or enters. */
    void begin(double in, double out);

    /** What leaves, if this enters. Where nothing leaves, what would. */
    Ramp outflow(Ramp inflow);

    void finish(Ramp inflow);

    /** In TPMU, summed afresh. */
    double material();
}
