package org.clearmain.wall;

import org.osgi.annotation.versioning.ConsumerType;

/** The material on one pipe's wall, stepped through time by some {@link WallLaw}. Not thread-safe. */
@ConsumerType
public interface Wall {
    /**
     * Holds a shear in Pa for so many seconds, and gives the material released in TPMU/m². One long step and many
     * short ones at the same shear must come to the same, and under a steady shear release never quickens.
     */
    double advance(double shear, double seconds);

    /** The material that a shear in Pa would release if held without end, in TPMU/m². */
    double stored(double shear);

    /** φ against strength now. A wall that the same law starts from it goes on as this one would. */
    WallProfile profile();

    /** A wall in the same state, which goes its own way from here. */
    Wall copy();

    /** Sets βr in 1/s for the steps to come. It does nothing unless the law {@link WallLaw#regrows}. */
    default void setAccumulationRate(double perSecond) {}
}
