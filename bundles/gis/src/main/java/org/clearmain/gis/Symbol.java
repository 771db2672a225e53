package org.clearmain.gis;

import java.util.Locale;

/**
 * One entry of a legend.
 *
 * @param rgb the colour, as 0xRRGGBB
 * @param size mm on paper: a line's width, or a third of a point's diameter
 */
public record Symbol(String label, int rgb, double size) {
    /** As {@code #rrggbb}. */
    public String hex() {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }
}
