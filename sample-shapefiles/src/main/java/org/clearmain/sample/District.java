package org.clearmain.sample;

/** A part of the town that was built at one time. It reaches about a radius, in metres, from its centre. */
record District(String name, Place centre, double radius, Style style, Material material, int year) {
    /** Less than 1 inside its outline, which is uneven. */
    double remoteness(Place place) {
        double heading = centre.headingTo(place);
        double reach = 1 + 0.14 * StrictMath.sin(2 * heading + year) + 0.06 * StrictMath.sin(5 * heading - year);
        return centre.distance(place) / (radius * reach);
    }
}
