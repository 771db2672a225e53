package org.clearmain.hydraulics;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/**
 * A place where links meet.
 *
 * @param position in the model's own coordinates, if it has any
 * @param tank how it stores water; present exactly when the node is a tank
 */
public record Node(
        String id,
        Kind kind,
        @Nullable Point position,
        @Nullable Tank tank) {

    /** What a node does with water. */
    public enum Kind {
        JUNCTION,
        /** An endless source or sink. */
        RESERVOIR,
        TANK
    }

    public Node {
        if ((kind == Kind.TANK) != (tank != null)) {
            throw new IllegalArgumentException("Node " + id + ": tanks, and only tanks, have storage");
        }
    }

    public static Node junction(String id) {
        return new Node(id, Kind.JUNCTION, null, null);
    }

    public static Node reservoir(String id) {
        return new Node(id, Kind.RESERVOIR, null, null);
    }

    public static Node tank(String id, Tank tank) {
        return new Node(id, Kind.TANK, null, tank);
    }

    public Node at(@Nullable Point point) {
        return new Node(id, kind, point, tank);
    }
}
