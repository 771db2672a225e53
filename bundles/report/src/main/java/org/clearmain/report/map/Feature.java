package org.clearmain.report.map;

import java.util.Objects;
import org.geotools.api.feature.simple.SimpleFeature;

/**
 * A feature that is being read for a map.
 *
 * @param index its place in its layer, which for a layer of mains is its place in the inventory
 */
public record Feature(int index, SimpleFeature attributes) {
    /** NaN where it has none. */
    public double number(String field) {
        return attributes.getAttribute(field) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** Empty where it has none. */
    public String text(String field) {
        return Objects.toString(attributes.getAttribute(field), "");
    }
}
