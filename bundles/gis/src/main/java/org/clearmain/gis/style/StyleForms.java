package org.clearmain.gis.style;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clearmain.gis.Layer;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Styles;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.lexicon.Lexicon;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.style.LineSymbolizer;
import org.geotools.api.style.Rule;
import org.geotools.api.style.Stroke;
import org.geotools.api.style.Style;
import org.geotools.api.style.Symbolizer;
import org.geotools.styling.StyleBuilder;
import org.locationtech.jts.geom.Puntal;
import org.osgi.service.component.annotations.Component;

/** The style service. */
@Component
public final class StyleForms implements Styles {
    @Override
    public String qml(Layer layer) {
        return new Qml(layer.style().orElseThrow(), hasPoints(layer), new QmlFields(Lexicon.of(layer))).document();
    }

    @Override
    public String sld(Layer layer) {
        return new Sld(layer.name(), layer.style().orElseThrow(), hasPoints(layer)).document();
    }

    @Override
    public Style geoTools(Layer layer) {
        LayerStyle style = layer.style().orElseThrow();
        StyleBuilder builder = new StyleBuilder();
        List<Rule> rules = new ArrayList<>();
        for (int i = 0; i <= style.symbols().size(); i++) {
            boolean isOther = i == style.symbols().size();
            Symbol symbol = isOther ? style.other() : style.symbols().get(i);
            Rule rule = builder.createRule(symbolizer(
                    builder, symbol, hasPoints(layer), style.widthField().filter(field -> !isOther)));
            rule.setName(symbol.label());
            rule.setElseFilter(isOther);
            if (!isOther) {
                rule.setFilter(condition(builder.getFilterFactory(), style, i));
            }
            rules.add(rule);
            if (!isOther && !hasPoints(layer)) {
                style.dashes().ifPresent(dashes -> rules.add(takeDashed(builder, rule, symbol, dashes)));
            }
        }
        Style result = builder.createStyle();
        result.setName(layer.name());
        result.featureTypeStyles().add(builder.createFeatureTypeStyle(null, rules.toArray(Rule[]::new)));
        return result;
    }

    /** A rule for a class's dashed lines, which its own rule then leaves out. */
    private static Rule takeDashed(StyleBuilder builder, Rule solid, Symbol symbol, LayerStyle.Dashes dashes) {
        FilterFactory filters = builder.getFilterFactory();
        Filter dashed = filters.equals(filters.property(dashes.field()), filters.literal(dashes.value()));
        Stroke plain = ((LineSymbolizer) solid.symbolizers().get(0)).getStroke();
        Stroke stroke = builder.createStroke(plain.getColor(), plain.getWidth());
        stroke.setDashArray(new float[] {Sld.DASH, Sld.DASH});
        Rule rule = builder.createRule(builder.createLineSymbolizer(stroke));
        rule.setName(Sld.dashed(symbol, dashes).label());
        rule.setFilter(filters.and(solid.getFilter(), dashed));
        solid.setFilter(filters.and(solid.getFilter(), filters.not(dashed)));
        return rule;
    }

    private static Filter condition(FilterFactory filters, LayerStyle style, int index) {
        Expression field = filters.property(style.field());
        List<Double> breaks = style.breaks();
        if (breaks.isEmpty()) {
            return filters.equals(field, filters.literal(style.categories().get(index)));
        }
        return filters.and(
                filters.greater(field, filters.literal(index == 0 ? -Double.MAX_VALUE : breaks.get(index - 1))),
                filters.lessOrEqual(
                        field, filters.literal(index == breaks.size() ? Double.MAX_VALUE : breaks.get(index))));
    }

    private static Symbolizer symbolizer(
            StyleBuilder builder, Symbol symbol, boolean points, Optional<String> widthField) {
        Color colour = new Color(symbol.rgb());
        if (points) {
            return builder.createPointSymbolizer(builder.createGraphic(
                    null, builder.createMark("circle", colour), null, 1, 3 * symbol.size() / Sld.PIXEL, 0));
        }
        FilterFactory filters = builder.getFilterFactory();
        Expression width = widthField
                .<Expression>map(field -> filters.divide(
                        filters.property(field), filters.literal(LayerStyle.BORE_PER_MILLIMETRE * Sld.PIXEL)))
                .orElse(filters.literal(symbol.size() / Sld.PIXEL));
        return builder.createLineSymbolizer(builder.createStroke(builder.colorExpression(colour), width));
    }

    private static boolean hasPoints(Layer layer) {
        return Puntal.class.isAssignableFrom(
                layer.features().getSchema().getGeometryDescriptor().getType().getBinding());
    }
}
