package org.clearmain.transport.internal;

import java.util.List;
import org.clearmain.hydraulics.Node;
import org.clearmain.hydraulics.Tank;
import org.jspecify.annotations.Nullable;

/**
 * One node, where inflows mix completely. What its links do not account for is exchanged with the world outside: a
 * surplus leaves, as demand or overflow, and a shortfall is made up with clear water.
 */
final class Mixer {
    private final int index;
    private final boolean reservoir;
    private final Storage storage;
    private final double capacity;
    private final @Nullable Inlet source;
    private final Conduit[] attached;

    /** m³ in a tank. */
    private double volume;

    // Of the links, in m³/s.
    private double inflow;
    private double outflow;

    // The step in hand; volumes in m³.
    private double seconds;
    private double in;
    private double out;
    private Ramp imposed = Ramp.CLEAR;
    private Ramp entering = Ramp.CLEAR;
    private Ramp unforced = Ramp.CLEAR;
    private Ramp leaving = Ramp.CLEAR;

    // So far, in TPMU.
    private double sourced;
    private double withdrawn;

    Mixer(int index, Node node, List<Conduit> attached, @Nullable Inlet source) {
        this.index = index;
        this.source = source;
        this.attached = attached.toArray(Conduit[]::new);
        Tank tank = node.tank();
        reservoir = node.kind() == Node.Kind.RESERVOIR;
        storage = tank == null ? Storage.NONE : Storage.of(tank);
        volume = tank == null ? 0 : tank.volume();
        capacity = tank == null ? 0 : Math.max(tank.capacity(), tank.volume());
        if (source != null) {
            leaving = source.between(0, 0);
        }
    }

    /** Shared: never write to it. */
    Conduit[] attached() {
        return attached;
    }

    /** What leaves in the step in hand, as far as it is known. */
    Ramp leaving() {
        return leaving;
    }

    double sourced() {
        return sourced;
    }

    double withdrawn() {
        return withdrawn;
    }

    double material() {
        return storage.material();
    }

    /** Takes note of the links' new flows. */
    void hold() {
        inflow = 0;
        outflow = 0;
        for (Conduit conduit : attached) {
            inflow += conduit.downstream() == index ? conduit.flow() : 0;
            outflow += conduit.upstream() == index ? conduit.flow() : 0;
        }
    }

    void begin(double time, double step) {
        seconds = step;
        in = Math.max(inflow * step, outflow * step - volume);
        out = Math.max(outflow * step, volume + in - capacity);
        storage.begin(in, out);
        if (source != null) {
            imposed = source.between(time, time + step);
        }
    }

    /** Mixes what the links deliver, and gives how far that moved what leaves, in NTU. */
    double mix(Mixer[] nodes) {
        double start = 0;
        double end = 0;
        for (Conduit conduit : attached) {
            if (conduit.downstream() == index && conduit.flow() > 0) {
                Ramp delivered = conduit.outflow(nodes[conduit.upstream()].leaving);
                start += conduit.flow() * delivered.start();
                end += conduit.flow() * delivered.end();
            }
        }
        entering = in > 0 ? new Ramp(start * seconds / in, end * seconds / in) : standing();
        unforced = reservoir ? Ramp.CLEAR : storage.outflow(entering);
        Ramp before = leaving;
        leaving = source != null && imposed.mean() > unforced.mean() ? imposed : unforced;
        return Math.abs(leaving.start() - before.start()) + Math.abs(leaving.end() - before.end());
    }

    void finish() {
        storage.finish(entering);
        volume = Math.max(0, volume + in - out);
        double onward = outflow * seconds;
        if (reservoir) {
            withdrawn += in * entering.mean();
            sourced += onward * leaving.mean();
        } else {
            withdrawn += (out - onward) * leaving.mean();
            sourced += out * (leaving.mean() - unforced.mean());
        }
    }

    /** Where nothing moves, a tap would draw on the ends of the pipes. */
    private Ramp standing() {
        double sum = 0;
        int pipes = 0;
        for (Conduit conduit : attached) {
            if (conduit.volume() > 0) {
                sum += conduit.beside(index);
                pipes++;
            }
        }
        return pipes == 0 ? entering : Ramp.level(sum / pipes);
    }
}
