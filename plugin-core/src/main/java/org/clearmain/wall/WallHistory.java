package org.clearmain.wall;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.clearmain.units.Si;

/**
 * Moves a wall through any number of days of its cycle in closed form, so that years cost no more than one cycle.
 * A cycle of several days is tied to the calendar, so that a run that stops and goes on equals one that never stopped.
 * Its first day is 1970-01-01, unless {@link #startingOn} gives another. Immutable.
 */
public final class WallHistory {
    private final Vcdm parameters;
    private final Bands bands;
    private final List<ClippedDrift> days;
    private final ClippedDrift wholeCycle;
    private final long firstDay;

    /** With bands chosen for this cycle, which give results within 1% of the limit of ever finer bands. */
    public WallHistory(Vcdm parameters, ShearCycle cycle) {
        this(parameters, cycle, CuspBands.of(parameters, cycle));
    }

    /** With given bands, which must reach the cycle's peak. Whatever is stronger only accumulates. */
    public WallHistory(Vcdm parameters, ShearCycle cycle, Bands bands) {
        if (bands.top() < cycle.peak()) {
            throw new IllegalArgumentException(
                    "Bands end at " + bands.top() + " Pa, below the peak of " + cycle.peak());
        }
        this.parameters = parameters;
        Bands within = bands.below(parameters.tauMax());
        this.bands = within;
        ClippedDrift[] each = new ClippedDrift[cycle.days()];
        Arrays.setAll(each, day -> ClippedDrift.ofDay(parameters, within, cycle, day));
        days = List.of(each);
        wholeCycle = days.size() == 1 ? days.get(0) : ClippedDrift.inSequence(days);
        firstDay = 0;
    }

    private WallHistory(WallHistory other, long firstDay) {
        parameters = other.parameters;
        bands = other.bands;
        days = other.days;
        wholeCycle = other.wholeCycle;
        this.firstDay = firstDay;
    }

    /** The same history, with the first day of a cycle on this date. */
    public WallHistory startingOn(LocalDate date) {
        return new WallHistory(this, date.toEpochDay());
    }

    public int cycleDays() {
        return days.size();
    }

    /** The wall at the start of one date, given the wall at the start of the same or an earlier one. */
    public WallProfile advance(WallProfile wall, LocalDate from, LocalDate to) {
        long day = from.toEpochDay();
        long end = to.toEpochDay();
        if (end < day) {
            throw new IllegalArgumentException("A wall cannot go back from " + from + " to " + to);
        }
        if (end == day) {
            return wall;
        }
        double gain = parameters.betaR() * Si.DAY * (double) (end - day);
        double[] phi = bands.sample(wall);
        while (day < end) {
            int phase = Math.floorMod(day - firstDay, days.size());
            long cycles = phase == 0 ? (end - day) / days.size() : 0;
            if (cycles > 0) {
                wholeCycle.apply(phi, cycles);
                day += cycles * days.size();
            } else {
                days.get(phase).apply(phi, 1);
                day++;
            }
        }
        return bands.profile(phi, wall, gain);
    }
}
