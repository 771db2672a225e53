package org.clearmain.hydraulics;

import org.clearmain.units.Si;

/**
 * Something done to a network for a while. Nodes and links are indexes in the {@link Network}. Interventions may
 * overlap: draws and bursts at one node add up, and a link stays shut while any closure of it lasts.
 */
public sealed interface Intervention {
    /** Seconds from the start of the cycle. */
    double start();

    /** Seconds; more than 0, and infinite for one that never ends. */
    double duration();

    default double end() {
        return start() + duration();
    }

    /** A steady flow in m³/s taken at a junction, as from a hydrant. */
    record Draw(int node, double flow, double start, double duration) implements Intervention {
        public Draw {
            check(start, duration, flow);
        }
    }

    /** A hole with a diameter in metres at a junction, whose flow follows the pressure: Q = Cd A √(2 g h). */
    record Burst(int node, double diameter, double start, double duration) implements Intervention {
        /** Cd of a sharp-edged orifice. */
        public static final double DISCHARGE_COEFFICIENT = 0.6;

        public Burst {
            check(start, duration, diameter);
        }

        /** Flow in m³/s at a pressure in metres of water; none at or below 0. */
        public double flow(double pressure) {
            double area = Math.PI * diameter * diameter / 4;
            return DISCHARGE_COEFFICIENT * area * Math.sqrt(2 * Si.GRAVITY * Math.max(0, pressure));
        }
    }

    /** A pipe, pump or valve held shut, whatever the model's controls say. Afterwards they govern it again. */
    record Closure(int link, double start, double duration) implements Intervention {
        public Closure {
            check(start, duration, 1);
        }
    }

    private static void check(double start, double duration, double size) {
        if (!(start >= 0 && duration > 0 && size > 0 && Double.isFinite(start + size))) {
            throw new IllegalArgumentException(
                    "An intervention starts at or after 0 and has a positive duration and size");
        }
    }
}
