package org.clearmain.ui.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.swing.Icon;
import org.clearmain.gis.LayerStyle;
import org.clearmain.ui.look.Choice;
import org.clearmain.ui.look.Swatch;

/** Colours to spread over classes. All are safe for colour-blind readers, and dark enough for a line on white. */
record Ramp(String name, List<Integer> colours) implements Choice.Pictured {
    static final List<Ramp> ALL = List.of(
            new Ramp("Blue to red", LayerStyle.HAZARD),
            new Ramp("Browns", LayerStyle.DEPOSIT),
            new Ramp("Viridis", List.of(0xd8d219, 0x5ec962, 0x21918c, 0x3b528b, 0x440154)),
            new Ramp("Magma", List.of(0xfdb26b, 0xf1605d, 0xb73779, 0x721f81, 0x2c115f)),
            new Ramp("Blues", List.of(0xa3cbe6, 0x6baed6, 0x3a89c2, 0x145fa6, 0x08306b)),
            new Ramp("Greens", List.of(0xb5dd8c, 0x78c474, 0x3fa163, 0x177650, 0x064e3b)));

    /** The one that a style was made from, either way round, or else the first. */
    static Ramp of(LayerStyle style) {
        int end = style.symbols().get(0).rgb();
        return ALL.stream()
                .filter(ramp -> ramp.colours.contains(end))
                .findFirst()
                .orElse(ALL.get(0));
    }

    List<Integer> colours(boolean reversed) {
        List<Integer> ordered = new ArrayList<>(colours);
        if (reversed) {
            Collections.reverse(ordered);
        }
        return ordered;
    }

    @Override
    public Icon picture() {
        return new Swatch(colours);
    }
}
