package org.clearmain.gis.stretch;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.clearmain.gis.Study;
import org.clearmain.gis.inventory.Mains;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Pair;
import org.clearmain.impact.PipeMaterial;
import org.clearmain.wording.DisplayUnits;

/** What a reader knows a main by. Mains are indices in the inventory. */
public record MainNames(Study study) {
    /** Empty if it is not recorded. */
    public String street(int main) {
        return ((Mains) study.inventory()).street(main);
    }

    /** That of the first of some mains that has one; empty if none has. */
    public String firstStreet(IntStream mains) {
        return mains.mapToObj(this::street)
                .filter(street -> !street.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Of a node of the model. */
    public String streetAt(int node) {
        return firstStreet(mainsAt(node));
    }

    public IntStream mainsAt(int node) {
        List<Link> links = study.pairing().hydraulics().network().links();
        return IntStream.range(0, links.size())
                .filter(link ->
                        links.get(link).from() == node || links.get(link).to() == node)
                .flatMap(this::mainsAlong);
    }

    public IntStream mainsAlong(int link) {
        return study.pairing().ofLink(link).stream().mapToInt(Pair::pipe);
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
