package org.clearmain.gis.inventory;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearmain.asset.MaterialClass;
import org.clearmain.files.Column;
import org.clearmain.files.Csv;
import org.clearmain.files.CsvWriter;
import org.clearmain.files.Row;
import org.clearmain.gis.ParameterFiles;
import org.clearmain.parameters.Evidence;
import org.clearmain.parameters.Origin;
import org.clearmain.parameters.Overrides;
import org.clearmain.parameters.ParameterRules;
import org.clearmain.parameters.Size;
import org.clearmain.parameters.Spread;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.units.Si;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The parameters file: a row for each class, size of a class, or pipe. A blank value leaves that parameter as it was. */
@Component
public final class ParameterTable implements ParameterFiles {
    private static final List<String> HEADER =
            List.of("class", "size", "pipe_id", "alpha", "beta_e", "accumulation_years", "tau_max", "source");

    /** Written only with a spread. */
    private static final List<String> SPREAD = List.of("spread", "spread_class");

    /** Written only with a spread that was learnt. */
    private static final List<String> EVIDENCE = List.of("evidence");

    /** For τmax and the accumulation period, which may be endless. */
    private static final String NONE = "none";

    /** Any other column is refused, since it may be a parameter that is misspelt. */
    private static final List<String> REMARKS = List.of("note", "notes", "remark", "remarks", "comment", "comments");

    private static final int ERRORS_SHOWN = 20;

    @Override
    public ParameterRules.Builder read(Path file, Monitor monitor) {
        Csv table = Csv.read(file, monitor);
        for (Column column : table.columns()) {
            if (Stream.of(HEADER, SPREAD, EVIDENCE, REMARKS)
                            .flatMap(List::stream)
                            .noneMatch(column::isCalled)
                    && !column.heading().isEmpty()) {
                throw new InputException(file + " has a column called '" + column.heading() + "', which is not one of: "
                        + String.join(", ", HEADER) + ", " + String.join(", ", SPREAD) + ", evidence, note.");
            }
        }
        if (table.rows().isEmpty()) {
            throw new InputException(file + " has no rows of parameters.");
        }
        ParameterRules.Builder rules = ParameterRules.builder();
        List<String> errors = new ArrayList<>();
        for (Row row : table.rows()) {
            try {
                add(table, row, rules);
            } catch (InputException e) {
                String message = String.valueOf(e.getMessage());
                errors.add(message.startsWith(table.place(row)) ? message : table.place(row) + ": " + message);
            }
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors.stream().limit(ERRORS_SHOWN).collect(Collectors.joining("\n")));
        }
        return rules;
    }

    @Override
    public String forPipe(String id, Overrides overrides) {
        return text("", "", id, overrides);
    }

    @Override
    public String forClass(MaterialClass material, Optional<Size> size, Overrides overrides) {
        return text(
                material.code(),
                size.map(only -> only.name().toLowerCase(Locale.ROOT)).orElse(""),
                "",
                overrides);
    }

    private static void add(Csv table, Row row, ParameterRules.Builder rules) {
        Function<String, String> cell = name -> table.find(name).map(row::text).orElse("");
        Double years = number(table, row, "accumulation_years");
        if (years != null && !(years > 0)) {
            throw new InputException("accumulation_years must be more than 0.");
        }
        Origin origin = Origin.ofCode(cell.apply("source"))
                .filter(source -> source == Origin.CALIBRATED || source == Origin.LEARNT)
                .orElse(Origin.FILE);
        Overrides overrides = new Overrides(
                origin,
                number(table, row, "alpha"),
                number(table, row, "beta_e"),
                years == null ? null : 1 / (years * Si.YEAR),
                number(table, row, "tau_max"),
                spread(table, row, cell.apply("pipe_id").isEmpty()));
        String pipe = cell.apply("pipe_id");
        String size = cell.apply("size").toLowerCase(Locale.ROOT);
        if (pipe.isEmpty() == cell.apply("class").isEmpty() || !(pipe.isEmpty() || size.isEmpty())) {
            throw new InputException("give either a class, with a size if you like, or a pipe_id.");
        }
        if (!pipe.isEmpty()) {
            boolean ownFit = origin == Origin.CALIBRATED && overrides.alpha() != null && overrides.spread() == null;
            rules.forPipe(pipe, ownFit ? overrides.withSpread(Spread.ofCalibratedMain(0)) : overrides);
            return;
        }
        MaterialClass material = Materials.classNamed(cell.apply("class"), table, row);
        switch (size) {
            case "" -> rules.forClass(material, overrides);
            case "small" -> rules.forClass(material, Size.SMALL, overrides);
            case "large" -> rules.forClass(material, Size.LARGE, overrides);
            default ->
                throw new InputException(
                        "'" + size + "' is not a size. Use small (under 250 mm) or large, or leave it blank.");
        }
    }

    private static @Nullable Spread spread(Csv table, Row row, boolean ofClass) {
        Double whole = number(table, row, "spread");
        Double shared = number(table, row, "spread_class");
        if (whole == null) {
            if (shared != null) {
                throw new InputException("spread_class is a part of spread. Give that too.");
            }
            return null;
        }
        Spread spread = shared == null && ofClass
                ? Spread.ofClassFactor(whole)
                : Spread.ofFactors(whole, requireNonNullElse(shared, 1.0));
        return spread.restingOn(table.find("evidence")
                .map(row::text)
                .filter(code -> !code.isEmpty())
                .map(code -> Evidence.ofCode(code)
                        .orElseThrow(() -> new InputException("'" + code
                                + "' is not one of the kinds of evidence that learn writes. Leave it blank.")))
                .orElse(null));
    }

    private static @Nullable Double number(Csv table, Row row, String name) {
        Optional<Column> column =
                table.find(name).filter(found -> !row.text(found).isEmpty());
        return column.map(found -> row.text(found).equalsIgnoreCase(NONE)
                        ? Double.POSITIVE_INFINITY
                        : table.number(row, found).orElseThrow())
                .orElse(null);
    }

    private static String text(String material, String size, String pipe, Overrides overrides) {
        Double betaR = overrides.betaR();
        StringBuilder text = new StringBuilder();
        List<String> header = new ArrayList<>(HEADER);
        List<@Nullable Object> cells = new ArrayList<>();
        Collections.addAll(
                cells,
                material,
                size,
                pipe,
                overrides.alpha(),
                overrides.betaE(),
                endless(betaR == null ? null : 1 / (betaR * Si.YEAR)),
                endless(overrides.tauMax()),
                overrides.origin().code());
        Spread spread = overrides.spread();
        if (spread != null) {
            header.addAll(SPREAD);
            cells.add(Math.rint(100 * spread.factor()) / 100);
            cells.add(Math.rint(100 * spread.sharedFactor()) / 100);
            Evidence evidence = spread.evidence();
            if (evidence != null) {
                header.addAll(EVIDENCE);
                cells.add(evidence.code());
            }
        }
        try (CsvWriter out = new CsvWriter(text, header)) {
            out.row(cells);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static @Nullable Object endless(@Nullable Double value) {
        return value != null && value.isInfinite() ? NONE : value;
    }
}
