package org.clearmain.sample;

import java.util.List;

/** How the streets of a period were laid out. */
enum Style {
    /** Crooked lanes that nearly all lead somewhere. */
    OLD_TOWN(
            List.of("Lane", "Gate", "Row", "Yard", "Walk", "Hill"),
            7,
            new Tier(170, 130, 520, 0.002, 0.04, 1),
            new Tier(100, 75, 260, 0.002, 0.06, 0.95),
            new Tier(110, 55, 80, 0.003, 0.05, 0.4)),
    /** Straight rows of houses, close together. */
    TERRACES(List.of("Street", "Terrace", "Road"), 6, new Tier(60, 48, 480, 0, 0, 1), new Tier(200, 48, 70, 0, 0, 1)),
    /** Avenues and crescents. */
    SUBURB(
            List.of("Avenue", "Crescent", "Grove", "Road"),
            10,
            new Tier(240, 160, 750, 0.0028, 0.005, 1),
            new Tier(110, 85, 340, 0.003, 0.005, 0.95),
            new Tier(170, 60, 90, 0.002, 0, 0)),
    /** A winding spine with cul-de-sacs. */
    ESTATE(
            List.of("Close", "Drive", "Way", "Gardens", "View", "Court", "Rise"),
            10,
            new Tier(340, 190, 900, 0.004, 0.05, 1),
            new Tier(100, 52, 210, 0.005, 0.03, 0),
            new Tier(90, 45, 80, 0.006, 0.02, 0)),
    /** A few wide roads. */
    WORKS(List.of("Way", "Road"), 5, new Tier(220, 170, 350, 0, 0, 1), new Tier(150, 100, 170, 0, 0, 0.3));

    /**
     * One generation of streets, each of which branches from an earlier one. Distances are in metres.
     *
     * @param spacing between turnings
     * @param clearance from other streets
     * @param length the greatest
     * @param bend steady curvature, in radians a metre
     * @param wander random turn at each step, in radians
     * @param joining the chance that it joins a street in its way, and does not stop short
     */
    record Tier(double spacing, double clearance, double length, double bend, double wander, double joining) {}

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> endings;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Tier> tiers;

    private final double frontage;

    Style(List<String> endings, double frontage, Tier... tiers) {
        this.endings = endings;
        this.frontage = frontage;
        this.tiers = List.of(tiers);
    }

    /** The last words of its streets' names. */
    List<String> endings() {
        return endings;
    }

    List<Tier> tiers() {
        return tiers;
    }

    /** Metres of main for each household, or for as much demand. */
    double frontage() {
        return frontage;
    }
}
