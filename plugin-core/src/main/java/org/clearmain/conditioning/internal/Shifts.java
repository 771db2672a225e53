package org.clearmain.conditioning.internal;

import org.clearmain.units.Si;

/**
 * The hours in which the valve may be moved. Times are seconds from the start of the first shift.
 *
 * @param length of each day's shift
 */
record Shifts(double length) {
    /** The time in a shift at which so many working seconds have passed since another. */
    double afterWorking(double time, double seconds) {
        double worked = worked(time) + seconds;
        return Math.floor(worked / length) * Si.DAY + worked % length;
    }

    /** The working seconds up to a time. */
    double worked(double time) {
        return Math.floor(time / Si.DAY) * length + Math.min(length, time % Si.DAY);
    }
}
