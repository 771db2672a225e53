package org.clearmain.ui.scenery;

import java.util.List;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Symbol;
import org.clearmain.report.draw.MapLayer;
import org.clearmain.task.InputException;
import org.locationtech.jts.geom.Envelope;

/** A layer of the user's, such as roads or zones, drawn behind the mains. */
public record OwnLayer(String title, Named features, MapLayer drawing) {
    /** Quiet on either theme, and unlike the colours of results. */
    private static final List<Integer> COLOURS = List.of(0xa9b0b8, 0xb3a2d1, 0x93bfa0, 0xcfa9bd);

    /** In millimetres. */
    private static final double WIDTH = 0.35;

    /**
     * @param earlier how many such layers there are already
     * @throws InputException if none of it is near the mains
     */
    static OwnLayer of(String title, Named features, Envelope mains, int earlier) {
        Envelope bounds = features.shapes().bounds(features.all());
        if (bounds.isNull()) {
            throw new InputException(title + " has no shapes to draw.");
        }
        if (bounds.distance(mains) > mains.getDiameter()) {
            throw new InputException(title + " is nowhere near the mains. Check that each has the right reference"
                    + " system: a shapefile needs its .prj.");
        }
        Symbol symbol = new Symbol(title, COLOURS.get(earlier % COLOURS.size()), WIDTH);
        LayerStyle style = LayerStyle.categories(title, "", List.of(title), List.of(symbol));
        return new OwnLayer(title, features, new MapLayer(features.shapes(), style, (feature, field) -> title));
    }

    public Symbol symbol() {
        return drawing.style().symbols().get(0);
    }
}
