package org.clearmain.loggers.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.clearmain.asset.MaterialClass;
import org.clearmain.asset.Pipe;
import org.clearmain.files.Column;
import org.clearmain.files.Csv;
import org.clearmain.files.Row;
import org.clearmain.hydraulics.Friction;
import org.clearmain.loggers.Log;
import org.clearmain.loggers.Measure;
import org.clearmain.parameters.Origin;
import org.clearmain.parameters.Overrides;
import org.clearmain.parameters.ParameterRules;
import org.clearmain.parameters.Parameters;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.trunk.Reach;
import org.clearmain.trunk.TakeOff;
import org.clearmain.units.Figures;
import org.clearmain.units.Quantity;
import org.clearmain.units.Si;
import org.jspecify.annotations.Nullable;

/** Reads a chain of reaches, a row for each. A unit stands in a column's heading or in each of its cells. */
final class ReachTable {
    private static final List<String> KNOWN = List.of(
            "reach",
            "pipe_id",
            "length",
            "diameter",
            "roughness",
            "material",
            "alpha",
            "beta_e",
            "accumulation",
            "tau_max",
            "take_off");

    private final Csv table;
    private final Monitor monitor;

    ReachTable(Csv table, Monitor monitor) {
        this.table = table;
        this.monitor = monitor;
    }

    List<Reach> reaches(MaterialClass material, ParameterRules rules, Log takeOffs) {
        table.require("length");
        table.require("diameter");
        if (table.rows().isEmpty()) {
            throw new InputException(table.file() + " has no reaches. Add a row for each, from upstream.");
        }
        table.columns().stream()
                .filter(column -> KNOWN.stream().noneMatch(column::isCalled))
                .forEach(column -> monitor.report(Problem.warning(
                                "unknown_column",
                                "A column is not used. Reaches have: " + String.join(", ", KNOWN) + ".")
                        .withValue(column.heading())
                        .at(table.file().toString())));
        return table.rows().stream()
                .map(row -> {
                    try {
                        return reach(row, material, rules).withTakeOff(takeOff(row, takeOffs));
                    } catch (InputException e) {
                        throw new InputException(new Cells(table, row).fault(e), e);
                    }
                })
                .toList();
    }

    private Reach reach(Row row, MaterialClass usual, ParameterRules rules) {
        if (row.cells().stream().anyMatch(cell -> cell.matches("(?i)(grand )?totals?:?|sum"))) {
            throw new InputException("it is a row of totals, not a reach. Delete it.");
        }
        MaterialClass material = text(row, "material")
                .map(code -> MaterialClass.ofCode(code)
                        .orElseThrow(() -> new InputException(
                                "'" + code + "' is not a class of material. Use unlined_iron, lined or plastic.")))
                .orElse(usual);
        double length =
                quantity(row, "length", Quantity.LENGTH).orElseThrow(() -> new InputException("it has no length."));
        double bore =
                quantity(row, "diameter", Quantity.LENGTH).orElseThrow(() -> new InputException("it has no diameter."));
        double roughness = quantity(row, "roughness", Quantity.LENGTH).orElseGet(() -> {
            monitor.report(Problem.info(
                            "default_roughness",
                            "A reach has no roughness, and is given "
                                    + Figures.significant(material.defaultRoughness() / Si.MILLIMETRE, 3) + " mm.")
                    .at(table.place(row)));
            return material.defaultRoughness();
        });
        if (roughness < 0 || roughness >= bore / 2) {
            throw new InputException(
                    "the roughness must be from 0 to half the diameter, and that more than 0. Check their units.");
        }
        Double alpha = number(row, "alpha");
        Overrides own = new Overrides(Origin.FILE, alpha, number(row, "beta_e"), rate(row), number(row, "tau_max"));
        Pipe pipe = Pipe.withId(
                        text(row, "pipe_id").or(() -> text(row, "reach")).orElse(""))
                .material(material)
                .build();
        Parameters parameters = own.applyTo(rules.resolve(pipe, bore));
        if (parameters.origin() == Origin.DEFAULT) {
            monitor.report(
                    Problem.info("default_parameters", "A reach has default parameters, which are not a calibration.")
                            .at(table.place(row)));
        }
        return Reach.of(length, bore, Friction.darcyWeisbach(roughness, Si.VISCOSITY), parameters.vcdm())
                .withPipe(Pipe.withId(text(row, "pipe_id").orElse(""))
                        .material(material)
                        .build());
    }

    /** A bare number is in years. */
    private @Nullable Double rate(Row row) {
        return text(row, "accumulation")
                .map(text -> {
                    boolean isBare = table.require("accumulation").unit().isEmpty() && !hasUnit(text);
                    return 1
                            / (isBare
                                    ? requireNonNull(number(row, "accumulation")) * Si.YEAR
                                    : quantity(row, "accumulation", Quantity.DURATION)
                                            .orElseThrow());
                })
                .orElse(null);
    }

    private TakeOff takeOff(Row row, Log log) {
        String text = text(row, "take_off").orElse("0");
        if (text.equals("0")) {
            return TakeOff.NONE;
        }
        if (text.matches("\\d+([.,]\\d+)? ?%")) {
            return TakeOff.share(Double.parseDouble(text.replace("%", "").replace(',', '.')) / 100);
        }
        if (log.names().contains(text) || Character.isLetter(text.charAt(0))) {
            return TakeOff.logged(log.series(Measure.FLOW, text));
        }
        return TakeOff.steady(quantity(row, "take_off", Quantity.FLOW).orElseThrow());
    }

    private Optional<Double> quantity(Row row, String name, Quantity quantity) {
        return text(row, name).map(text -> {
            Column column = table.require(name);
            return hasUnit(text) || column.unit().isEmpty()
                    ? quantity.parse(text.replaceFirst("^(\\d+),(\\d{1,2}\\D)", "$1.$2"))
                    : table.number(row, column).orElseThrow()
                            * quantity.sizeOf(column.unit().orElseThrow());
        });
    }

    private static boolean hasUnit(String text) {
        return text.matches(".*[\\p{L}\"]");
    }

    private @Nullable Double number(Row row, String name) {
        return text(row, name)
                .map(text -> table.number(row, table.require(name)).orElseThrow())
                .orElse(null);
    }

    private Optional<String> text(Row row, String name) {
        return new Cells(table, row).optional(name);
    }
}
