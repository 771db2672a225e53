package org.clearmain.gis.style;

import java.util.List;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.store.Cells;
import org.clearmain.units.Figures;

/** A style as a Styled Layer Descriptor 1.0. */
record Sld(String name, LayerStyle style, boolean points) {
    /** SLD measures in pixels of 0.28 mm. */
    static final double PIXEL = 0.28;

    String document() {
        Xml rules = Xml.of("FeatureTypeStyle");
        for (int i = 0; i < style.symbols().size(); i++) {
            rules.with(rule(style.symbols().get(i), Xml.of("ogc:Filter").with(condition(i))));
        }
        rules.with(rule(style.other(), Xml.of("ElseFilter")));
        Xml userStyle = Xml.of("UserStyle")
                .with(Xml.of("Name").with(name), Xml.of("Title").with(style.title()), rules);
        return Xml.of(
                        "StyledLayerDescriptor",
                        "version",
                        "1.0.0",
                        "xmlns",
                        "http://www.opengis.net/sld",
                        "xmlns:ogc",
                        "http://www.opengis.net/ogc")
                .with(Xml.of("NamedLayer").with(Xml.of("Name").with(name), userStyle))
                .document();
    }

    private Xml condition(int index) {
        List<Double> breaks = style.breaks();
        if (breaks.isEmpty()) {
            return comparison("EqualTo", style.categories().get(index));
        }
        if (index == 0) {
            return comparison("LessThanOrEqualTo", breaks.get(0));
        }
        Xml above = comparison("GreaterThan", breaks.get(index - 1));
        return index == breaks.size()
                ? above
                : Xml.of("ogc:And").with(above, comparison("LessThanOrEqualTo", breaks.get(index)));
    }

    private Xml comparison(String operator, Object value) {
        return Xml.of("ogc:PropertyIs" + operator).with(property(style.field()), literal(value));
    }

    private Xml rule(Symbol symbol, Xml filter) {
        return Xml.of("Rule")
                .with(
                        Xml.of("Name").with(symbol.label()),
                        Xml.of("Title").with(symbol.label()),
                        filter,
                        points ? dot(symbol) : line(symbol));
    }

    private Xml line(Symbol symbol) {
        Object width = style.widthField()
                .filter(field -> !symbol.equals(style.other()))
                .<Object>map(field -> Xml.of("ogc:Div")
                        .with(property(field), literal(Math.rint(LayerStyle.BORE_PER_MILLIMETRE * PIXEL))))
                .orElse(Figures.significant(symbol.size() / PIXEL, 3));
        return Xml.of("LineSymbolizer")
                .with(Xml.of("Stroke")
                        .with(css("stroke", symbol.hex()), css("stroke-width", width), css("stroke-linecap", "round")));
    }

    private static Xml dot(Symbol symbol) {
        Xml mark = Xml.of("Mark")
                .with(Xml.of("WellKnownName").with("circle"), Xml.of("Fill").with(css("fill", symbol.hex())));
        return Xml.of("PointSymbolizer")
                .with(Xml.of("Graphic")
                        .with(mark, Xml.of("Size").with(Figures.significant(3 * symbol.size() / PIXEL, 3))));
    }

    private static Xml css(String parameter, Object value) {
        return Xml.of("CssParameter", "name", parameter).with(value);
    }

    private static Xml property(String field) {
        return Xml.of("ogc:PropertyName").with(field);
    }

    private static Xml literal(Object value) {
        return Xml.of("ogc:Literal").with(Cells.text(value));
    }
}
