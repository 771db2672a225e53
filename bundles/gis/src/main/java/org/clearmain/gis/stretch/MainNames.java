package org.clearmain.gis.stretch;

import java.util.Locale;
import org.clearmain.gis.Study;
import org.clearmain.gis.inventory.Mains;
import org.clearmain.impact.PipeMaterial;
import org.clearmain.wording.DisplayUnits;

/** What a reader knows a main by. Mains are indices in the inventory. */
public record MainNames(Study study) {
    /** Empty if it is not recorded. */
    public String street(int main) {
        return ((Mains) study.inventory()).street(main);
    }

    public PipeMaterial material(int main) {
        return ((Mains) study.inventory()).material(main);
    }

    /** As in "150 mm cast iron", from a size in metres. */
    public static String kind(double size, PipeMaterial material, DisplayUnits units) {
        return units.bore().text(size)
                + (material == PipeMaterial.OTHER ? "" : " " + material.label().toLowerCase(Locale.ROOT));
    }
}
