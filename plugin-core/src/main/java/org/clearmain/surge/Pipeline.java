package org.clearmain.surge;

import org.clearmain.hydraulics.Friction;
import org.clearmain.task.InputException;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/** A level main, from a reservoir to a valve that discharges to the air. Immutable. */
public final class Pipeline {
    /** In m/s. Sound in open water, at under 1,500, is faster than any wave in a pipe. */
    private static final double FASTEST_WAVE = 1600;

    private static final double SLOWEST_WAVE = 50;

    private final double length;
    private final double bore;
    private final double roughness;
    private final double head;
    private final double waveSpeed;

    private Pipeline(double length, double bore, double roughness, double head, double waveSpeed) {
        this.length = length;
        this.bore = bore;
        this.roughness = roughness;
        this.head = head;
        this.waveSpeed = waveSpeed;
    }

    /**
     * Takes lengths in metres.
     *
     * @param head of the reservoir, above the main
     * @param waveSpeed m/s
     * @throws InputException if no main could be so
     */
    public static Pipeline of(double length, double bore, double roughness, double head, double waveSpeed) {
        if (!(bore > 0 && length > bore && Double.isFinite(length))) {
            throw new InputException("A main needs a diameter of more than 0, and a length of more than its diameter.");
        }
        if (!(roughness >= 0 && roughness < bore / 2)) {
            throw new InputException("The roughness must be 0 or more, and less than half the diameter.");
        }
        if (!(head > 0 && Double.isFinite(head))) {
            throw new InputException("The reservoir's head must be more than 0.");
        }
        if (!(waveSpeed >= SLOWEST_WAVE && waveSpeed <= FASTEST_WAVE)) {
            throw new InputException("The wave speed must be from 50 to 1,600 m/s, not "
                    + Figures.significant(waveSpeed, 6) + ". It is about 300 in polyethylene and 1,100 in iron.");
        }
        return new Pipeline(length, bore, roughness, head, waveSpeed);
    }

    public double length() {
        return length;
    }

    public double bore() {
        return bore;
    }

    public double roughness() {
        return roughness;
    }

    public double head() {
        return head;
    }

    public double waveSpeed() {
        return waveSpeed;
    }

    /** In m². */
    public double area() {
        return Math.PI * bore * bore / 4;
    }

    /** 4L/a: the seconds in which a wave repeats itself. */
    public double wavePeriod() {
        return 4 * length / waveSpeed;
    }

    /** Darcy-Weisbach, in water at 10 °C. */
    public Friction friction() {
        return Friction.darcyWeisbach(roughness, Si.VISCOSITY);
    }
}
