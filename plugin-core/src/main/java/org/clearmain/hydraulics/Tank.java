package org.clearmain.hydraulics;

/**
 * The storage at a tank node.
 *
 * @param volume m³ held at the start of the first step
 * @param capacity m³ held when full; any more overflows
 * @param mixingZone share of the capacity that is the inlet zone, for {@link Mixing#TWO_COMPARTMENT}
 */
public record Tank(double volume, double capacity, Mixing mixing, double mixingZone) {

    /** EPANET's four mixing models. */
    public enum Mixing {
        COMPLETE,
        TWO_COMPARTMENT,
        FIRST_IN_FIRST_OUT,
        LAST_IN_FIRST_OUT
    }
}
