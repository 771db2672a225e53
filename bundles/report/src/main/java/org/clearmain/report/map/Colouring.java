package org.clearmain.report.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.clearmain.gis.Field;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Symbol;

/** One way to colour a layer, with the class that it gives each feature: 0 for grey, and then the style's own. */
final class Colouring {
    private final LayerStyle style;
    private final Field.Getter<Feature, ?> value;
    private final Packed classes = new Packed();
    private boolean hasGrey;

    Colouring(LayerStyle style, Field.Getter<Feature, ?> value) {
        this.style = style;
        this.value = value;
    }

    String title() {
        return style.title();
    }

    /** With the grey last, if any feature has it. */
    List<Symbol> legend() {
        List<Symbol> symbols = new ArrayList<>(style.symbols());
        if (hasGrey) {
            symbols.add(style.other());
        }
        return symbols;
    }

    void read(Feature feature) {
        Object found = value.get(feature);
        int index = found instanceof Double number && number.isNaN() ? -1 : style.classOf(found);
        hasGrey |= index < 0;
        classes.add(index + 1L);
    }

    Map<String, Object> data() {
        List<Symbol> symbols = new ArrayList<>(style.symbols());
        symbols.add(0, style.other());
        return Map.of(
                "symbols",
                symbols.stream()
                        .map(symbol -> List.of(symbol.hex(), symbol.size(), symbol.label()))
                        .toList(),
                "classes",
                classes.toString());
    }
}
