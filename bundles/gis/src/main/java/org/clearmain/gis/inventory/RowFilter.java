package org.clearmain.gis.inventory;

import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clearmain.gis.store.Cells;
import org.clearmain.gis.store.Schema;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.filter.FilterAttributeExtractor;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.jspecify.annotations.Nullable;

/** Picks the rows that meet a condition in ECQL. Column names may be in any letter case. */
final class RowFilter {
    private static final Pattern GEOMETRY = Pattern.compile("(?i)(the_)?geom(etry)?|shape");

    private RowFilter() {}

    static int[] rows(FeatureTable table, String ecql, Monitor monitor) {
        Filter filter = parse(ecql);
        FilterAttributeExtractor used = new FilterAttributeExtractor();
        filter.accept(used, null);
        Schema schema = new Schema("mains");
        List<IntFunction<@Nullable Object>> values = new ArrayList<>();
        for (String name : used.getAttributeNames()) {
            schema.attribute(name, Object.class);
            if (table.find(name).isEmpty() && GEOMETRY.matcher(name).matches()) {
                values.add(table::geometry);
            } else {
                Attribute attribute = table.require(name);
                values.add(row -> comparable(attribute.values().get(row)));
            }
        }
        SimpleFeatureType type = schema.build();
        int[] rows = IntStream.range(0, table.size())
                .filter(row -> passes(
                        filter,
                        type,
                        values.stream().map(value -> value.apply(row)).toArray(),
                        ecql))
                .toArray();
        if (rows.length == 0) {
            throw new InputException("No main in " + table.origin() + " meets the condition " + ecql
                    + ". Text goes in single quotes, and must match in case.");
        }
        monitor.report(Problem.info(
                        "filtered",
                        "The condition keeps " + Figures.count(rows.length, "main")
                                + String.format(Locale.ROOT, " of %,d.", table.size()))
                .withValue(ecql));
        return rows;
    }

    private static boolean passes(Filter filter, SimpleFeatureType type, Object[] values, String ecql) {
        try {
            return filter.evaluate(SimpleFeatureBuilder.build(type, values, "main"));
        } catch (RuntimeException e) {
            throw new InputException("The condition " + ecql + " cannot be applied: " + e.getMessage(), e);
        }
    }

    /** Dates compare as ISO text, which no time zone can shift. */
    private static @Nullable Object comparable(@Nullable Object value) {
        return value instanceof Date ? Cells.written(value) : value;
    }

    private static Filter parse(String ecql) {
        try {
            return ECQL.toFilter(ecql);
        } catch (CQLException | RuntimeException e) {
            throw new InputException(
                    "The condition " + ecql + " is not ECQL: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                            + " Write it like: diameter >= 150 AND material = 'CI'. A column called id needs double quotes.",
                    e);
        }
    }
}
