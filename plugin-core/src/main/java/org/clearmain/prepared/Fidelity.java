package org.clearmain.prepared;

import org.clearmain.plugflow.Topology;
import org.clearmain.units.Si;

/** How closely a run follows walls and water. It is chosen here alone, by what is asked and the network's size. */
public enum Fidelity {
    /** Every wall follows every flow. */
    FULL,

    /** Each day's ordinary haze is left out, and water that is nearly alike is joined. */
    WITHOUT_HAZE,

    /** Walls sleep below their ordinary peak, steps are longer, and the ordinary flows soon take over again. */
    SCREENING;

    /** Links. In more, following each day's haze through every pipe would take far longer than the event. */
    private static final int LARGE = 5000;

    /**
     * Links. A network of no more than this can afford full fidelity, and needs it: its few nodes each stand for
     * thousands of people, so one that barely passes the limit moves the total.
     */
    private static final int SMALL = 200;

    /** As a share of the limit: a wall that adds less on an ordinary day makes only haze. */
    private static final double HAZE = 0.25;

    /** As a share of the limit: water that differs by less is alike. */
    private static final double ALIKE = 2.5e-4;

    /** For one event, of which every figure is wanted. */
    public static Fidelity ofEvent(Topology topology) {
        return topology.linkCount() > LARGE ? WITHOUT_HAZE : FULL;
    }

    /** For each of thousands of incidents. */
    public static Fidelity ofIncidents(Topology topology) {
        return topology.linkCount() > SMALL ? SCREENING : FULL;
    }

    /** The walls for a run whose water is judged against a limit in NTU. */
    public ErodingWalls walls(WallSet start, double limit) {
        return switch (this) {
            case FULL -> start.eroding();
            case WITHOUT_HAZE -> start.erodingAbovePeakOrBy(HAZE * limit);
            case SCREENING -> start.erodingAbovePeak();
        };
    }

    /** NTU: neighbouring water that differs by less is joined. */
    public double tolerance(double limit) {
        return this == FULL ? 0 : ALIKE * limit;
    }

    /** Seconds: the longest step of transport, where the user sets none. Longer ones flatten the peaks that count. */
    public double step() {
        return this == SCREENING ? 5 * Si.MINUTE : Si.MINUTE;
    }

    /** After a sudden change, transport takes shorter steps for as long as so many of its usual ones. */
    int sharpSteps() {
        return this == SCREENING ? 4 : 30;
    }
}
