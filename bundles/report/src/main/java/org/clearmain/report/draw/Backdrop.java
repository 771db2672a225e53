package org.clearmain.report.draw;

import org.clearmain.gis.Symbol;

/** What a map is drawn on. The colours of its classes are the same on either, so that they match QGIS's. */
public enum Backdrop {
    LIGHT,
    DARK;

    /** The rim's colour, as 0xRRGGBB. */
    public static final int RIM = 0xe9ddd6;

    /** The colour for features in no class, which should fade into the backdrop. */
    public int other(Symbol grey) {
        return this == DARK ? 0x59626c : grey.rgb();
    }

    /** Whether a colour would be lost without a pale rim. */
    public boolean hides(int rgb) {
        return this == DARK && 0.30 * (rgb >> 16) + 0.59 * ((rgb >> 8) & 0xff) + 0.11 * (rgb & 0xff) < 76;
    }
}
