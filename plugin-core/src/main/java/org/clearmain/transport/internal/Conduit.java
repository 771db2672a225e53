package org.clearmain.transport.internal;

import org.clearmain.hydraulics.Link;

/**
 * The water in one link, in plug flow. Every parcel gains the same from the wall in the same instant, so one running
 * total serves them all: a parcel is stored less the total as it entered, and leaves plus the total as it leaves. Pumps
 * and valves are conduits that hold nothing. A step has the three stages of a {@link Storage}.
 */
public final class Conduit {
    /** Water that takes more steps than this to pass is followed to this share of the pipe's length. */
    private static final int MOST_PARCELS = 500;

    private final int from;
    private final int to;
    private final double wallArea;
    private final Release wall;
    private final double volume;
    private final Parcels parcels;
    private final RampFit drained = new RampFit();

    private boolean reversed;
    private double flow;
    private double shear;

    /** The running total of what the wall has added, in NTU, through the step in hand. */
    private Ramp gained = Ramp.CLEAR;

    private double moved;
    private double mobilised;
    private Ramp delivered = Ramp.CLEAR;

    Conduit(Link link, Release wall) {
        from = link.from();
        to = link.to();
        wallArea = link.wallArea();
        this.wall = wall;
        volume = link.isPipe() ? link.area() * link.length() : 0;
        parcels = new Parcels(volume, volume / MOST_PARCELS);
    }

    /** What the wall has released so far, in TPMU. */
    public double mobilised() {
        return mobilised;
    }

    /** Unsigned, in m³/s. */
    public double flow() {
        return flow;
    }

    /** What left in the last step; clear if nothing moved. */
    public Ramp delivered() {
        return delivered;
    }

    /** The mean turbidity of the water held, or of the water passing if none is held. */
    public double mean() {
        return Math.max(0, volume > 0 ? parcels.content() / volume + gained.end() : delivered.end());
    }

    /** The highest turbidity of the water held. */
    public double greatest() {
        return Math.max(0, parcels.greatest() + gained.end());
    }

    /** Whether any of the water held is above a turbidity. */
    public boolean exceeds(double ntu) {
        return parcels.exceeds(ntu - gained.end());
    }

    int upstream() {
        return reversed ? to : from;
    }

    int downstream() {
        return reversed ? from : to;
    }

    double volume() {
        return volume;
    }

    int parcelCount() {
        return parcels.count();
    }

    /** The turbidity just inside the end at a node. */
    double beside(int node) {
        return (node == downstream() ? parcels.front() : parcels.back()) + gained.end();
    }

    /** In TPMU, summed afresh. */
    double material() {
        return parcels.material(gained.end());
    }

    /** Sets the signed flow in m³/s and the shear in Pa, until further notice. */
    void hold(double signedFlow, double pascals) {
        if (signedFlow != 0 && reversed != (signedFlow < 0)) {
            reversed = !reversed;
            parcels.reverse();
        }
        flow = Math.abs(signedFlow);
        shear = pascals;
    }

    /** Steps the wall, and lets out the water that was here when the step began. */
    void begin(double seconds) {
        double released = wall.advance(shear, seconds) * wallArea;
        mobilised += released;
        if (released != 0 || gained.start() != gained.end()) {
            gained = new Ramp(gained.end(), gained.end() + (volume > 0 ? released / volume : 0));
        }
        moved = flow * seconds;
        drained.clear();
        parcels.take(moved, Math.min(moved, volume), gained, drained);
        delivered = moved > 0 && moved <= volume ? drained.ramp() : Ramp.CLEAR;
    }

    /** What leaves, if this enters. In a pipe that flushes within the step, the one depends on the other. */
    Ramp outflow(Ramp inflow) {
        if (moved > volume) {
            double stay = volume / moved;
            double gain = (gained.end() - gained.start()) * stay;
            delivered = drained.endingWith(stay, inflow.start() + gain, inflow.at(1 - stay) + gain);
        }
        return delivered;
    }

    /** Takes in the water that is here when the step ends. */
    void finish(Ramp inflow) {
        double share = moved > volume ? 1 - volume / moved : 0;
        parcels.add(Math.min(moved, volume), inflow.at(share) - gained.at(share), inflow.end() - gained.end());
    }
}
