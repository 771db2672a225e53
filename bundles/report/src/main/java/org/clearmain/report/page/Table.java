package org.clearmain.report.page;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.span;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import j2html.tags.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.clearmain.gis.Symbol;

/** A table with a row for each of some things, built column by column. */
public final class Table<T> {
    private final List<T> rows;
    private final List<Heading<T>> columns = new ArrayList<>();

    private record Heading<T>(String label, boolean numeric, Function<T, DomContent> cell) {}

    public Table(List<T> rows) {
        this.rows = rows;
    }

    public Table<T> text(String label, Function<T, String> value) {
        return content(label, row -> new Text(value.apply(row)));
    }

    /** A column of figures that are already written, set to the right. */
    public Table<T> figure(String label, Function<T, String> value) {
        columns.add(new Heading<>(label, true, row -> new Text(value.apply(row))));
        return this;
    }

    /** With so many decimals, and a dash for NaN. */
    public Table<T> number(String label, int decimals, ToDoubleFunction<T> value) {
        return figure(label, row -> {
            double number = value.applyAsDouble(row);
            return Double.isFinite(number) ? String.format(Locale.ROOT, "%,." + decimals + "f", number) : "–";
        });
    }

    public Table<T> content(String label, Function<T, DomContent> cell) {
        columns.add(new Heading<>(label, false, cell));
        return this;
    }

    public DomContent build() {
        return div(table(
                        thead(tr(
                                each(columns, column -> th(column.label()).withCondClass(column.numeric(), "number")))),
                        tbody(each(
                                rows,
                                row -> tr(each(
                                        columns,
                                        column -> td(column.cell().apply(row))
                                                .withCondClass(column.numeric(), "number")))))))
                .withClass("scroll");
    }

    /** Some words behind a symbol's colour. */
    public static DomContent keyed(Symbol symbol, String words, boolean point) {
        return span(
                        span().withClass(point ? "swatch dot" : "swatch").withStyle("background:" + symbol.hex()),
                        new Text(words))
                .withClass("keyed");
    }

    /** A bar of coloured parts, each a share of the column's width. */
    public static DomContent bar(List<Symbol> symbols, ToDoubleFunction<Symbol> share) {
        return div(each(
                        symbols,
                        symbol -> span().withTitle(symbol.label())
                                .withStyle(String.format(
                                        Locale.ROOT,
                                        "width:%.2f%%;background:%s",
                                        100 * share.applyAsDouble(symbol),
                                        symbol.hex()))))
                .withClass("bar");
    }
}
