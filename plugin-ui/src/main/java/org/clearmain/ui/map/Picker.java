package org.clearmain.ui.map;

import java.util.Map;
import org.clearmain.report.draw.Outlines;

/** What a click on the map selects in place of a main, while a tool needs that. */
public interface Picker {
    /** What can be picked, drawn as small dots. */
    Outlines places();

    String describe(int place);

    void pick(int place);

    /** The places to ring, with their labels. */
    Map<Integer, String> marked();
}
