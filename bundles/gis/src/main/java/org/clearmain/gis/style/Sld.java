package org.clearmain.gis.style;

import java.util.List;
import java.util.Optional;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.store.Cells;
import org.clearmain.units.Figures;

/** A style as a Styled Layer Descriptor 1.0. */
record Sld(String name, LayerStyle style, boolean points) {
    /** SLD measures in pixels of 0.28 mm. */
    static final double PIXEL = 0.28;

    /** The length of a dash, and of a gap, in pixels. */
    static final int DASH = 4;

    String document() {
        Xml rules = Xml.of("FeatureTypeStyle");
        for (int i = 0; i < style.symbols().size(); i++) {
            Symbol symbol = style.symbols().get(i);
            Optional<LayerStyle.Dashes> dashes = style.dashes();
            if (dashes.isEmpty()) {
                rules.with(rule(symbol, filter(condition(i)), false));
            } else {
                String field = dashes.get().field();
                Xml dashed = equalTo(field, dashes.get().value());
                Xml solid = noneOf(field, List.of(dashes.get().value()));
                rules.with(
                        rule(symbol, filter(Xml.of("ogc:And").with(condition(i), solid)), false),
                        rule(
                                dashed(symbol, dashes.get()),
                                filter(Xml.of("ogc:And").with(condition(i), dashed)),
                                true));
            }
        }
        // QGIS 3.22 ignores an ElseFilter, and would draw every feature grey.
        rules.with(rule(style.other(), filter(noneOf(style.field(), style.categories())), false));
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

    /** A class's symbol, under its name for the lines that are dashed. */
    static Symbol dashed(Symbol symbol, LayerStyle.Dashes dashes) {
        return new Symbol(symbol.label() + ", " + dashes.value(), symbol.rgb(), symbol.size());
    }

    private static Xml filter(Xml condition) {
        return Xml.of("ogc:Filter").with(condition);
    }

    private Xml condition(int index) {
        List<Double> breaks = style.breaks();
        if (breaks.isEmpty()) {
            return equalTo(style.field(), style.categories().get(index));
        }
        if (index == 0) {
            return comparison("LessThanOrEqualTo", breaks.get(0));
        }
        Xml above = comparison("GreaterThan", breaks.get(index - 1));
        return index == breaks.size()
                ? above
                : Xml.of("ogc:And").with(above, comparison("LessThanOrEqualTo", breaks.get(index)));
    }

    /** Null, or if there are any values, none of them. */
    private static Xml noneOf(String field, List<?> values) {
        Xml isNull = Xml.of("ogc:PropertyIsNull").with(property(field));
        return values.stream()
                .map(value -> Xml.of("ogc:PropertyIsNotEqualTo").with(property(field), literal(value)))
                .reduce((one, other) -> Xml.of("ogc:And").with(one, other))
                .map(unlike -> Xml.of("ogc:Or").with(isNull, unlike))
                .orElse(isNull);
    }

    private static Xml equalTo(String field, Object value) {
        return Xml.of("ogc:PropertyIsEqualTo").with(property(field), literal(value));
    }

    private Xml comparison(String operator, Object value) {
        return Xml.of("ogc:PropertyIs" + operator).with(property(style.field()), literal(value));
    }

    private Xml rule(Symbol symbol, Xml filter, boolean dashed) {
        return Xml.of("Rule")
                .with(
                        Xml.of("Name").with(symbol.label()),
                        Xml.of("Title").with(symbol.label()),
                        filter,
                        points ? dot(symbol) : line(symbol, dashed));
    }

    private Xml line(Symbol symbol, boolean dashed) {
        Object width = style.widthField()
                .filter(field -> !symbol.equals(style.other()))
                .<Object>map(field -> Xml.of("ogc:Div")
                        .with(property(field), literal(Math.rint(LayerStyle.BORE_PER_MILLIMETRE * PIXEL))))
                .orElse(Figures.significant(symbol.size() / PIXEL, 3));
        Xml pattern = dashed ? css("stroke-dasharray", DASH + " " + DASH) : css("stroke-linecap", "round");
        return Xml.of("LineSymbolizer")
                .with(Xml.of("Stroke").with(css("stroke", symbol.hex()), css("stroke-width", width), pattern));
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
