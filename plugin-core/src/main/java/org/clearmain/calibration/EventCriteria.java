package org.clearmain.calibration;

import org.clearmain.series.Series;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.units.Si;

/** How events are found. Immutable. */
public final class EventCriteria {
    /** As Furnass et al. 2019: a window of 14 days, and five turnovers. */
    public static final EventCriteria DEFAULT = new EventCriteria(14 * Si.DAY, 5, false, 0);

    private final double window;
    private final double turnovers;
    private final boolean dropsLonePoints;
    private final double leastRise;

    private EventCriteria(double window, double turnovers, boolean dropsLonePoints, double leastRise) {
        this.window = window;
        this.turnovers = turnovers;
        this.dropsLonePoints = dropsLonePoints;
        this.leastRise = leastRise;
    }

    /** How far back to look for a higher shear, in seconds. */
    public EventCriteria withWindow(double seconds) {
        if (!(seconds > 0)) {
            throw new InputException("The window must be longer than 0.");
        }
        return new EventCriteria(seconds, turnovers, dropsLonePoints, leastRise);
    }

    /** How many times the main's water is replaced before an event is over. */
    public EventCriteria withTurnovers(double count) {
        if (!(count >= 0)) {
            throw new InputException("The number of turnovers must be 0 or more.");
        }
        return new EventCriteria(window, count, dropsLonePoints, leastRise);
    }

    /** Takes a high reading that falls straight back for a fault of the meter. */
    public EventCriteria withoutLonePoints() {
        return new EventCriteria(window, turnovers, true, leastRise);
    }

    /** Keeps only events whose shear passes the window's highest by this share of it. */
    public EventCriteria withLeastRise(double share) {
        if (!(share >= 0)) {
            throw new InputException("The least rise cannot be negative.");
        }
        return new EventCriteria(window, turnovers, dropsLonePoints, share);
    }

    /** The flows that the wall is to feel: without their spikes, if lone points are dropped. */
    public Series screened(Series flows, Monitor monitor) {
        return dropsLonePoints ? Spikes.removed(flows, window, monitor) : flows;
    }

    /** In seconds. */
    public double window() {
        return window;
    }

    public double turnovers() {
        return turnovers;
    }

    public boolean dropsLonePoints() {
        return dropsLonePoints;
    }

    public double leastRise() {
        return leastRise;
    }
}
