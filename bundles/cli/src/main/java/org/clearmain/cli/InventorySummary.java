package org.clearmain.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clearmain.asset.Pipe;
import org.clearmain.asset.Standing;
import org.clearmain.gis.Inventory;
import org.clearmain.gis.Role;
import org.clearmain.gis.Spelling;
import org.clearmain.wording.DisplayUnits;

/** Shows how an inventory was understood: its size, its columns and its materials. */
record InventorySummary(Inventory inventory, Summary summary, DisplayUnits units) {
    /** Shown even where no column plays them. */
    private static final List<Role> ROLES = List.of(
            Role.ID,
            Role.DIAMETER,
            Role.MATERIAL,
            Role.LINING,
            Role.INSTALLED,
            Role.CLEANED,
            Role.ROUGHNESS,
            Role.STATUS,
            Role.ZONE,
            Role.STREET);

    private static final int SPELLINGS_SHOWN = 30;
    private static final int LONGEST_EXAMPLE = 24;

    void add() {
        addSize();
        addColumns();
        addMaterials();
    }

    private void addSize() {
        List<Pipe> pipes = inventory.pipes();
        double length =
                pipes.stream().mapToDouble(pipe -> pipe.length().orElse(0)).sum();
        long idle = pipes.stream()
                .filter(pipe -> pipe.standing() == Standing.NOT_IN_SERVICE)
                .count();
        Optional<String> crs = inventory.crs().map(system -> system.getName().getCode());
        summary.line(
                        "Mains: %,d%s, in %s",
                        pipes.size(),
                        length > 0 ? " (" + units.distance(length) + ")" : "",
                        crs.orElse("no known reference system"))
                .put("pipes", pipes.size())
                .put("not_in_service", idle)
                .put("length_m", length)
                .put("crs", crs.orElse(null));
        if (idle > 0) {
            summary.line("Not in service: %,d of them", idle);
        }
    }

    private void addColumns() {
        Map<String, List<String>> examples = new LinkedHashMap<>();
        inventory.columns().forEach((role, name) -> examples.put(role.code(), inventory.examples(name)));
        summary.put("columns", byCode(inventory.columns()))
                .put("units", byCode(inventory.units()))
                .put("examples", examples)
                .put("runners_up", byCode(inventory.runnersUp()))
                .line("%nColumns");
        for (Role role : Role.values()) {
            String name = inventory.columns().get(role);
            String unit = inventory.units().get(role);
            String next = inventory.runnersUp().get(role);
            if (name == null && ROLES.contains(role)) {
                summary.line("  %-10s -", role.code());
            } else if (name != null) {
                summary.line(
                        "  %-10s %-24s %s",
                        role.code(), name + (unit == null ? "" : " (" + unit + ")"), examples(name));
            }
            if (next != null) {
                summary.line("  %-10s %-24s %s", "", "runner-up: " + next, examples(next));
            }
        }
    }

    private void addMaterials() {
        List<Spelling> spellings = inventory.materials();
        summary.put(
                "materials",
                spellings.stream()
                        .map(each -> Summary.object(
                                "spelling",
                                each.text(),
                                "mat_class",
                                each.material().code(),
                                "pipes",
                                each.count(),
                                "length_m",
                                each.length()))
                        .toList());
        if (!inventory.columns().containsKey(Role.MATERIAL)) {
            return;
        }
        summary.line("%nMaterials");
        spellings.stream()
                .limit(SPELLINGS_SHOWN)
                .forEach(each -> summary.line(
                        "  %-42s %-13s %,7d %12s",
                        each.text().isEmpty() ? "(blank)" : each.text(),
                        each.material().code(),
                        each.count(),
                        units.distance(each.length())));
        if (spellings.size() > SPELLINGS_SHOWN) {
            summary.line("  and %,d more, which --materials-out lists", spellings.size() - SPELLINGS_SHOWN);
        }
    }

    private String examples(String attribute) {
        return inventory.examples(attribute).stream()
                .map(text -> text.replaceAll("\\p{Cntrl}+", " "))
                .map(text -> text.length() > LONGEST_EXAMPLE ? text.substring(0, LONGEST_EXAMPLE) + "…" : text)
                .collect(Collectors.joining(" | "));
    }

    private static Map<String, String> byCode(Map<Role, String> byRole) {
        Map<String, String> byCode = new LinkedHashMap<>();
        byRole.forEach((role, value) -> byCode.put(role.code(), value));
        return byCode;
    }
}
