package org.clearmain.trunk;

import java.util.Optional;
import org.clearmain.asset.Pipe;
import org.clearmain.hydraulics.Friction;
import org.clearmain.task.InputException;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wall.Vcdm;
import org.jspecify.annotations.Nullable;

/** A length of main with one bore and one sort of wall, and whatever is taken off at its downstream end. Immutable. */
public final class Reach {
    private final double length;
    private final double bore;
    private final Friction friction;
    private final Vcdm parameters;
    private final TakeOff takeOff;
    private final @Nullable Pipe pipe;

    private Reach(
            double length, double bore, Friction friction, Vcdm parameters, TakeOff takeOff, @Nullable Pipe pipe) {
        this.length = length;
        this.bore = bore;
        this.friction = friction;
        this.parameters = parameters;
        this.takeOff = takeOff;
        this.pipe = pipe;
    }

    /**
     * A reach with no take-off, from its length and bore in metres.
     *
     * @throws InputException if either is not more than 0
     */
    public static Reach of(double length, double bore, Friction friction, Vcdm parameters) {
        if (!(length > 0 && bore > 0 && Double.isFinite(length + bore))) {
            throw new InputException(
                    "A main needs a length and a diameter of more than 0, not " + Figures.significant(length, 6)
                            + " m and " + Figures.significant(bore / Si.MILLIMETRE, 6) + " mm.");
        }
        return new Reach(length, bore, friction, parameters, TakeOff.NONE, null);
    }

    public Reach withTakeOff(TakeOff atDownstreamEnd) {
        return new Reach(length, bore, friction, parameters, atDownstreamEnd, pipe);
    }

    /** Says which pipe it is, for results that are kept by pipe or by material. An empty ID means that it has none. */
    public Reach withPipe(Pipe asset) {
        return new Reach(length, bore, friction, parameters, takeOff, asset);
    }

    public Optional<Pipe> pipe() {
        return Optional.ofNullable(pipe);
    }

    /** In metres. */
    public double length() {
        return length;
    }

    /** In metres. */
    public double bore() {
        return bore;
    }

    public Friction friction() {
        return friction;
    }

    public Vcdm parameters() {
        return parameters;
    }

    public TakeOff takeOff() {
        return takeOff;
    }

    /** The water that it holds, in m³. */
    public double volume() {
        return Math.PI * bore * bore / 4 * length;
    }

    /** In m². */
    public double wallArea() {
        return Math.PI * bore * length;
    }

    /** Wall shear in Pa at a flow in m³/s. */
    public double shear(double flow) {
        return friction.shear(flow, bore);
    }
}
