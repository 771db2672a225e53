package org.clearmain.hydraulics;

import org.clearmain.asset.Pipe;
import org.clearmain.units.Si;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;

/**
 * A pipe, pump or valve of the hydraulic model. Positive flow runs from {@code from} to {@code to}.
 *
 * @param from index of a node, or {@link #UNCONNECTED}
 * @param length m; 0 for pumps and valves, and where it is not known
 * @param bore internal diameter in metres; 0 where it is not known
 * @param path in the model's own coordinates, if it has any
 */
public record Link(
        String id,
        Kind kind,
        int from,
        int to,
        double length,
        double bore,
        Friction friction,
        @Nullable LineString path) {

    /** Stands for both ends of a pipe whose flow is known but whose place in the network is not. */
    public static final int UNCONNECTED = -1;

    /** Only pipes have a wall and hold water. */
    public enum Kind {
        PIPE,
        PUMP,
        VALVE
    }

    public static Link pipe(String id, int from, int to, double length, double bore, Friction friction) {
        return new Link(id, Kind.PIPE, from, to, length, bore, friction, null);
    }

    /** A pump or valve. */
    public static Link device(String id, Kind kind, int from, int to) {
        return new Link(id, kind, from, to, 0, 0, (flow, bore) -> 0, null);
    }

    /** An unconnected link with a main's own size and roughness, in water at 10 °C. Its ID is the main's key. */
    public static Link standingFor(Pipe pipe) {
        double roughness = pipe.roughness().orElse(pipe.material().defaultRoughness());
        return pipe(
                pipe.key(),
                UNCONNECTED,
                UNCONNECTED,
                pipe.length().orElse(0),
                pipe.diameter().orElse(0),
                pipe.hazenWilliams().isPresent()
                        ? Friction.hazenWilliams(pipe.hazenWilliams().getAsDouble())
                        : Friction.darcyWeisbach(roughness, Si.VISCOSITY));
    }

    public Link along(@Nullable LineString line) {
        return new Link(id, kind, from, to, length, bore, friction, line);
    }

    public boolean isPipe() {
        return kind == Kind.PIPE;
    }

    /** Cross-section in m². */
    public double area() {
        return Math.PI * bore * bore / 4;
    }

    /** Wall area in m². */
    public double wallArea() {
        return Math.PI * bore * length;
    }

    /** Wall shear in Pa at a flow in m³/s. */
    public double shear(double flow) {
        return friction.shear(flow, bore);
    }
}
