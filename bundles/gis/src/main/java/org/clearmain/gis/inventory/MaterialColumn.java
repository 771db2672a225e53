package org.clearmain.gis.inventory;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clearmain.asset.MaterialClass;
import org.clearmain.gis.Spelling;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;

/** Classes each main by its material and lining, and keeps a tally of the spellings. */
final class MaterialColumn {
    private final Materials materials;
    private final Map<String, MaterialClass> chosen;
    private final Optional<Attribute> material;
    private final Optional<Attribute> lining;
    private final Map<List<String>, Tally> tallies = new LinkedHashMap<>();

    MaterialColumn(
            Materials materials,
            Map<String, MaterialClass> chosen,
            Optional<Attribute> material,
            Optional<Attribute> lining) {
        this.materials = materials;
        this.chosen = chosen;
        this.material = material;
        this.lining = lining;
    }

    /** The class of a row, whose length in metres is added to its spelling's. */
    MaterialClass classOf(int row, double length) {
        Tally tally = tallies.computeIfAbsent(List.of(text(material, row), text(lining, row)), Tally::new);
        tally.count++;
        tally.length += length;
        return tally.result;
    }

    List<Spelling> spellings() {
        return tallies.values().stream()
                .sorted(Comparator.comparingDouble(tally -> -tally.length))
                .<Spelling>map(tally -> tally)
                .toList();
    }

    void report(Monitor monitor) {
        if (material.isEmpty() && !chosen.containsKey("")) {
            monitor.report(
                    Problem.warning(
                            "no_material",
                            "No column of materials was found, so every main is treated as unlined iron. Name one with --field material=COLUMN."));
            return;
        }
        for (Tally tally : tallies.values()) {
            String extent = " (" + Figures.count(tally.count, "main")
                    + (tally.length > 0 ? ", " + Figures.kilometres(tally.length) : "") + ")";
            if (tally.result == MaterialClass.UNKNOWN) {
                String what = tally.spelt.isEmpty()
                        ? "No material is recorded"
                        : "The material '" + tally.spelt + "' has no class";
                monitor.report(Problem.warning(
                                "unknown_material",
                                what + extent + ", and unlined iron is assumed. --materials adds spellings.")
                        .withValue(tally.spelt));
            }
            if (materials.isLined(tally.lined).isEmpty() && !chosen.containsKey(tally.text())) {
                monitor.report(Problem.warning(
                                "unknown_lining",
                                "The lining '" + tally.lined + "' is not understood" + extent
                                        + ", and is not counted. --materials adds spellings.")
                        .withValue(tally.lined));
            }
        }
        if (lining.isEmpty()
                && tallies.values().stream().anyMatch(tally -> tally.result == MaterialClass.UNLINED_IRON)) {
            monitor.report(
                    Problem.info(
                            "lining_assumed",
                            "With no lining column, iron and steel are taken as unlined unless their material says otherwise."));
        }
    }

    private static String text(Optional<Attribute> attribute, int row) {
        return attribute.isPresent() ? attribute.get().text(row) : "";
    }

    private final class Tally implements Spelling {
        private final String spelt;
        private final String lined;
        private final MaterialClass result;
        private int count;
        private double length;

        Tally(List<String> materialAndLining) {
            spelt = materialAndLining.get(0);
            lined = materialAndLining.get(1);
            MaterialClass bare = materials.classOf(spelt).orElse(MaterialClass.UNKNOWN);
            boolean upgraded =
                    bare != MaterialClass.PLASTIC && materials.isLined(lined).orElse(false);
            result = chosen.getOrDefault(text(), upgraded ? MaterialClass.LINED : bare);
        }

        @Override
        public String text() {
            return lined.isEmpty() ? spelt : spelt + " / " + lined;
        }

        @Override
        public MaterialClass material() {
            return result;
        }

        @Override
        public int count() {
            return count;
        }

        @Override
        public double length() {
            return length;
        }
    }
}
