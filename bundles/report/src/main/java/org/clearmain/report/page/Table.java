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
import java.util.stream.IntStream;
import org.clearmain.gis.Symbol;
import org.clearmain.report.map.MapFigure;
import org.clearmain.wording.DisplayUnit;
import org.locationtech.jts.geom.Geometry;

/** A table with a row for each of some things, built column by column. */
public final class Table<T> {
    private final List<T> rows;
    private final List<Heading<T>> columns = new ArrayList<>();
    private final List<String> places = new ArrayList<>();
    private boolean isNumbered;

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

    /**
     * A column of SI values in a unit, which its heading names. All have the decimals that give the middle one two
     * digits, so that they line up.
     */
    public Table<T> amount(String label, DisplayUnit unit, ToDoubleFunction<T> si) {
        double[] sizes = rows.stream()
                .mapToDouble(row -> Math.abs(unit.of(si.applyAsDouble(row))))
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        int wanted = sizes.length == 0 ? 0 : 1 - (int) Math.floor(Math.log10(sizes[(sizes.length - 1) / 2]));
        DisplayUnit shown = new DisplayUnit(
                unit.symbol(), unit.size(), unit.digits(), Math.max(0, Math.min(unit.decimals(), wanted)));
        return number(unit.heading(label), shown.decimals(), row -> shown.rounded(si.applyAsDouble(row)));
    }

    public Table<T> content(String label, Function<T, DomContent> cell) {
        columns.add(new Heading<>(label, false, cell));
        return this;
    }

    /** Numbers the rows, and pins the first few on a map. A click on any row finds its shapes there. */
    public Table<T> numbered(MapFigure map, int pinned, Function<T, List<? extends Geometry>> shapes) {
        isNumbered = true;
        for (T row : rows) {
            int number = places.size() + 1;
            places.add(map.place(number <= pinned ? Integer.toString(number) : "", shapes.apply(row)));
        }
        return this;
    }

    /** Lets a click on a row find its shapes on a map. */
    public Table<T> located(MapFigure map, Function<T, List<? extends Geometry>> shapes) {
        rows.forEach(row -> places.add(map.place("", shapes.apply(row))));
        return this;
    }

    public DomContent build() {
        DomContent headings = tr(
                isNumbered ? th("No.").withClass("number") : each(),
                each(columns, column -> th(column.label()).withCondClass(column.numeric(), "number")));
        return div(table(
                        thead(headings),
                        tbody(each(IntStream.range(0, rows.size()).mapToObj(this::row)))))
                .withClass("scroll");
    }

    private DomContent row(int index) {
        return tr(
                        isNumbered ? td(Integer.toString(index + 1)).withClass("number") : each(),
                        each(
                                columns,
                                column -> td(column.cell().apply(rows.get(index)))
                                        .withCondClass(column.numeric(), "number")))
                .condAttr(!places.isEmpty(), "data-place", places.isEmpty() ? "" : places.get(index));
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
