package org.clearmain.transport.internal;

import org.clearmain.wall.Wall;

/** All that transport asks of a {@link Wall}, under whatever law. */
@FunctionalInterface
public interface Release {
    /** For links without a wall, and for following a source alone. */
    Release NONE = (shear, seconds) -> 0;

    /** Holds a shear in Pa for so many seconds, and gives the material released in TPMU/m². */
    double advance(double shear, double seconds);
}
