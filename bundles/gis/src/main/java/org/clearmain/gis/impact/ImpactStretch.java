package org.clearmain.gis.impact;

import java.util.List;
import java.util.function.Function;
import org.clearmain.impact.MainImpact;
import org.clearmain.wording.DisplayUnits;

/**
 * A stretch in a list of impact.
 *
 * @param naming gives its street, size, material and IDs
 * @param sources its pieces, the worst first
 */
public record ImpactStretch(Function<DisplayUnits, String> naming, List<Source> sources, MainImpact figures) {
    public String name(DisplayUnits units) {
        return naming.apply(units);
    }
}
