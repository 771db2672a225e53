package org.clearmain.wall;

import org.osgi.annotation.versioning.ConsumerType;

/** The material on one pipe's wall, stepped through time by some law. Not thread-safe. */
@ConsumerType
public interface Wall {
    /** Holds a shear in Pa for so many seconds, and gives the material released in TPMU/m². */
    double advance(double shear, double seconds);
}
