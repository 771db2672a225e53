package org.clearmain.ui.scenery;

import java.awt.geom.Rectangle2D;
import java.util.Optional;

/** One square of a base map. At each zoom the world has twice as many along a side as at the one before. */
record Tile(int zoom, int x, int y) {
    /** In the world that runs from 0 to 1 eastward and southward. */
    Rectangle2D square() {
        double side = 1.0 / (1 << zoom);
        return new Rectangle2D.Double(x * side, y * side, side, side);
    }

    /** The coarser one that holds it. */
    Optional<Tile> parent() {
        return zoom == 0 ? Optional.empty() : Optional.of(new Tile(zoom - 1, x / 2, y / 2));
    }
}
