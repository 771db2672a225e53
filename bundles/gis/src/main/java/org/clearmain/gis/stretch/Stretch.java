package org.clearmain.gis.stretch;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.clearmain.asset.Pipe;
import org.clearmain.gis.Basis;
import org.clearmain.gis.Study;
import org.clearmain.gis.inventory.Bore;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.impact.PipeMaterial;
import org.clearmain.wording.DisplayUnits;
import org.locationtech.jts.geom.Geometry;

/**
 * Neighbouring mains of one size and material, in one street.
 *
 * @param mains their indices in the inventory, the most important first
 * @param street empty if it is not recorded
 * @param size in metres: as recorded, or else the model's bore
 */
public record Stretch(List<Integer> mains, String street, PipeMaterial material, double size) {
    /** The ID of its longest main, which is the same in whatever order a list puts them, with a count of the rest. */
    public String pieces(Study study) {
        return mains.stream()
                        .map(study.inventory().pipes()::get)
                        .min(Comparator.comparingDouble(
                                        (Pipe main) -> -main.length().orElse(0))
                                .thenComparing(Pipe::id))
                        .orElseThrow()
                        .id()
                + (mains.size() > 1 ? " and " + (mains.size() - 1) + " more" : "");
    }

    /** As in "High Street, 150 mm cast iron (M0412 and 3 more)". */
    public String describe(Study study, DisplayUnits units) {
        return (street.isEmpty() ? "" : street + ", ") + MainNames.kind(size, material, units) + " ("
                + otherBores(study, units) + pieces(study) + ")";
    }

    /** The lines of those of its mains that have one. */
    public List<Geometry> shapes(Study study) {
        return mains.stream()
                .flatMap(main -> study.inventory().geometry(main).stream())
                .toList();
    }

    /** Every figure rests on a model's bores, so a name has those that are of another size. */
    private String otherBores(Study study, DisplayUnits units) {
        Pairing pairing = study.pairing();
        List<Double> bores = mains.stream()
                .filter(main -> study.basis(main).equals(Optional.of(Basis.MODEL)))
                .flatMap(main -> pairing.ofPipe(main).stream())
                .map(pair -> pairing.link(pair).bore())
                .filter(bore -> bore > 0)
                .toList();
        DoubleSummaryStatistics other = bores.stream()
                .filter(bore -> Bore.isOfAnotherSize(bore, size))
                .mapToDouble(bore -> bore)
                .summaryStatistics();
        if (other.getCount() == 0) {
            return "";
        }
        String least = units.bore().figure(other.getMin());
        return (other.getCount() < bores.size() ? "partly " : "")
                + (least.equals(units.bore().figure(other.getMax())) ? "" : least + " to ")
                + units.bore().text(other.getMax()) + " in the model; ";
    }
}
