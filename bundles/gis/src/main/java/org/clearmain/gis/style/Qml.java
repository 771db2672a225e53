package org.clearmain.gis.style;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.store.Cells;

/** A style as QGIS 3 stores it. Ranges are rules, because QGIS's graduated renderer cannot draw a null in grey. */
record Qml(LayerStyle style, boolean points, QmlFields fields) {
    private static final String CATEGORIES = "LayerConfiguration|Symbology|Labeling|Fields|Forms|MapTips|Temporal";

    String document() {
        Xml root = Xml.of(
                "qgis",
                "version",
                "3.22.0",
                "styleCategories",
                CATEGORIES,
                "labelsEnabled",
                fields.hasLabels() ? 1 : 0);
        fields.elements().forEach(root::with);
        if (!style.timeFields().isEmpty()) {
            // Mode 2 takes start and end from fields, and limit mode 0 leaves the end out.
            root.with(Xml.of(
                    "temporal",
                    "enabled",
                    1,
                    "mode",
                    2,
                    "limitMode",
                    0,
                    "startField",
                    style.timeFields().get(0),
                    "endField",
                    style.timeFields().get(1)));
        }
        Xml symbols = Xml.of("symbols");
        for (int i = 0; i <= style.symbols().size(); i++) {
            symbols.with(symbol(i));
        }
        Xml renderer = style.breaks().isEmpty() ? categories() : rules();
        return root.with(renderer.with(symbols), Xml.of("layerGeometryType").with(points ? 0 : 1))
                .document();
    }

    private Xml categories() {
        Xml categories = Xml.of("categories");
        int other = style.symbols().size();
        for (int i = 0; i <= other; i++) {
            // QGIS takes a blank value to mean all others.
            Object value = i < other ? style.categories().get(i) : "";
            categories.with(Xml.of("category", "value", value, "symbol", i, "label", at(i).label(), "render", true));
        }
        return Xml.of("renderer-v2", "type", "categorizedSymbol", "attr", style.field(), "symbollevels", 1)
                .with(categories);
    }

    private Xml rules() {
        String field = quoted(style.field());
        List<Double> breaks = style.breaks();
        Xml rules = Xml.of("rules", "key", "{root}");
        for (int i = 0; i <= style.symbols().size(); i++) {
            StringJoiner filter = new StringJoiner(" AND ").setEmptyValue(field + " IS NULL");
            if (i > 0 && i <= breaks.size()) {
                filter.add(field + " > " + Cells.text(breaks.get(i - 1)));
            }
            if (i < breaks.size()) {
                filter.add(field + " <= " + Cells.text(breaks.get(i)));
            }
            rules.with(Xml.of("rule", "key", "{" + i + "}", "symbol", i, "filter", filter, "label", at(i).label()));
        }
        return Xml.of("renderer-v2", "type", "RuleRenderer", "symbollevels", 1).with(rules);
    }

    /** Thicker symbols are drawn later, and so on top. The grey one is last in the legend, but drawn first. */
    private long pass(int index) {
        List<Symbol> symbols = style.symbols();
        return index == symbols.size()
                ? 0
                : IntStream.range(0, symbols.size())
                        .filter(other -> symbols.get(other).size() < at(index).size()
                                || (symbols.get(other).size() == at(index).size() && other <= index))
                        .count();
    }

    private Xml symbol(int index) {
        Symbol symbol = at(index);
        String colour =
                (symbol.rgb() >> 16) + "," + ((symbol.rgb() >> 8) & 0xff) + "," + (symbol.rgb() & 0xff) + ",255";
        Xml layer = Xml.of(
                "layer",
                "class",
                points ? "SimpleMarker" : "SimpleLine",
                "enabled",
                1,
                "locked",
                0,
                "pass",
                pass(index));
        layer.with(
                points
                        ? options(
                                "name",
                                "circle",
                                "color",
                                colour,
                                "size",
                                3 * symbol.size(),
                                "outline_color",
                                "255,255,255,255")
                        : options(
                                "line_color",
                                colour,
                                "line_width",
                                symbol.size(),
                                "capstyle",
                                "round",
                                "joinstyle",
                                "round"));
        List<Xml> properties = properties(symbol);
        if (!points && !properties.isEmpty()) {
            layer.with(dataDefined(properties));
        }
        return Xml.of("symbol", "type", points ? "marker" : "line", "name", index, "alpha", 1, "clip_to_extent", 1)
                .with(layer);
    }

    /** What the fields of each feature decide about its line. */
    private List<Xml> properties(Symbol symbol) {
        Stream<Xml> width = style.widthField().stream()
                .map(field -> property(
                        "outlineWidth",
                        "coalesce(" + quoted(field) + " / " + LayerStyle.BORE_PER_MILLIMETRE + ", " + symbol.size()
                                + ")"));
        // With round caps, QGIS's dots are short dashes, which show even on short mains.
        Stream<Xml> dashes = style.dashes().stream()
                .map(where -> property(
                        "outlineStyle",
                        "if(" + quoted(where.field()) + " = " + literal(where.value()) + ", 'dot', 'solid')"));
        return Stream.concat(width, dashes).toList();
    }

    private static Xml property(String name, String expression) {
        return Xml.of("Option", "type", "Map", "name", name)
                .with(
                        option("bool", "active", true),
                        option("QString", "expression", expression),
                        option("int", "type", 3));
    }

    private static Xml dataDefined(List<Xml> properties) {
        Xml named = Xml.of("Option", "type", "Map", "name", "properties");
        properties.forEach(named::with);
        return Xml.of("data_defined_properties")
                .with(Xml.of("Option", "type", "Map").with(named, option("QString", "type", "collection")));
    }

    private Symbol at(int index) {
        return index < style.symbols().size() ? style.symbols().get(index) : style.other();
    }

    static Xml options(Object... namesAndValues) {
        Xml map = Xml.of("Option", "type", "Map");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            map.with(option("QString", namesAndValues[i], namesAndValues[i + 1]));
        }
        return map;
    }

    static Xml option(String type, Object name, Object value) {
        return Xml.of("Option", "type", type, "name", name, "value", value);
    }

    static String literal(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    static String quoted(String field) {
        return '"' + field.replace("\"", "\"\"") + '"';
    }
}
