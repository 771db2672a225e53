package org.clearmain.report.draw;

import java.util.Optional;
import org.clearmain.wording.DisplayUnits;

/**
 * How results are put to their reader. It changes no result.
 *
 * @param tiles a base map that the reader may turn on
 */
public record Display(DisplayUnits units, Optional<TileAddress> tiles) {
    public static final Display METRIC = in(DisplayUnits.METRIC);

    /** With no base map. */
    public static Display in(DisplayUnits units) {
        return new Display(units, Optional.empty());
    }
}
