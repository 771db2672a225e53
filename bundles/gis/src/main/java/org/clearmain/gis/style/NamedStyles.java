package org.clearmain.gis.style;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.gis.Layer;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.lexicon.FieldMeaning;
import org.clearmain.gis.lexicon.Lexicon;
import org.clearmain.gis.store.LazyFeatures;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/**
 * The styles that a user can switch to, one for each further question that a layer answers. Red is always worse. Titles
 * are their names in QGIS, which has room for 30 characters.
 */
public final class NamedStyles {
    private static final int BLUE = LayerStyle.HAZARD.get(0);
    private static final int PALE_BLUE = LayerStyle.HAZARD.get(1);
    private static final int AMBER = LayerStyle.HAZARD.get(2);
    private static final int ORANGE = LayerStyle.HAZARD.get(3);
    private static final int RED = LayerStyle.HAZARD.get(4);
    private static final int GREEN = 0x1f8a5b;
    private static final int PURPLE = 0x7b3294;

    /** For what is neither good nor bad. */
    public static final List<Integer> BLUES = List.of(0x9ecae1, 0x4292c6, 0x08306b);

    private static final List<Integer> GREENS = List.of(0xb5dd8c, GREEN, 0x064e3b);

    private final String layer;

    private NamedStyles(String layer) {
        this.layer = layer;
    }

    /** All but the layer's own, whose dashes they share. */
    public static List<LayerStyle> of(Layer layer) {
        return layer.style().stream()
                .flatMap(own -> Stream.concat(layer.alternative().stream(), further(layer).stream())
                        .filter(style -> layer.features().getSchema().indexOf(style.field()) >= 0)
                        .map(style -> own.dashes().map(style::withDashes).orElse(style)))
                .toList();
    }

    public static LayerStyle problems() {
        return new NamedStyles("problems")
                .codes("Problems", "severity", PALE_BLUE, AMBER, RED)
                .withOther("Other");
    }

    /** A style's title as part of a file's name, such as "safe_flow". */
    public static String slug(LayerStyle style) {
        return style.title().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_");
    }

    private static List<LayerStyle> further(Layer layer) {
        NamedStyles styles = new NamedStyles(layer.name());
        return switch (layer.name()) {
            case "risk" -> styles.risk();
            case "accumulation" -> styles.accumulation();
            case "impact" -> styles.impact();
            case "impact_nodes" -> styles.exposure();
            case "incidents" -> styles.incidents();
            case "event_pipes", "event_nodes" -> styles.event(layer);
            case "jobs" -> styles.jobs();
            case "schedule" -> styles.schedule();
            case "sediment" -> styles.sediment();
            case "suggested_tests" -> List.of(styles.ranges("Flow to draw", "flow", BLUES, 2.5, 5, 10));
            case "estimate_mains" -> List.of(styles.codes("Sizes that were assumed", "size_from", BLUE, ORANGE));
            default -> List.of();
        };
    }

    private List<LayerStyle> risk() {
        String unlimited = "No limit, or not assessed";
        return List.of(
                hazard("Safe flow", "q_safe", 2, 5, 10, 25).withOther(unlimited),
                hazard("Safe extra flow", "headroom", 1, 2.5, 5, 10).withOther(unlimited),
                hazard("Rank by turbidity times supply", "rank", 10, 50, 200, 1000),
                codes("Material", "mat_class", ORANGE, GREEN, BLUE, PURPLE).withOther("Other"),
                codes("Hydrant tests", "evidence", GREEN, PALE_BLUE, AMBER, ORANGE, RED)
                        .withOther("Not learnt from tests"));
    }

    private List<LayerStyle> accumulation() {
        return List.of(inPercent(ranges("How full the wall is", "fill", LayerStyle.DEPOSIT, 0.25, 0.5, 0.75, 0.95)));
    }

    private List<LayerStyle> impact() {
        return List.of(
                hazard("People affected if it bursts", "if_burst", 10, 100, 1000, 5000),
                hazard("People affected if it is shut", "if_shut", 10, 100, 1000, 5000),
                hazard("People cut off if it is shut", "cut_off", 10, 50, 250, 1000));
    }

    private List<LayerStyle> exposure() {
        return List.of(
                ranges("People supplied", "people", BLUES, 10, 50, 200),
                codes("Sensitive customers", "sensitive", PALE_BLUE, RED));
    }

    private List<LayerStyle> incidents() {
        String unsolved = "Would not solve";
        return List.of(
                hazard("Peak turbidity", "peak_ntu", 1, 4, 10, 20).withOther(unsolved),
                hazard("People cut off", "cut_off", 10, 50, 250, 1000).withOther(unsolved),
                codes("Kind of incident", "kind", PURPLE, BLUE, GREEN).withOther("Other"));
    }

    /** Only mains have material, and only junctions a pressure. */
    private List<LayerStyle> event(Layer results) {
        return List.of(
                arrivals(results),
                fromNone(hazard("Time over the limit", "min_above", 0, 30, 120, 360))
                        .withOther("Not simulated"),
                layer.equals("event_pipes")
                        ? ranges("Where the material came from", "mobilised", LayerStyle.DEPOSIT, 1, 10, 100, 1000)
                                .withOther("Not simulated")
                        : hazard("Least pressure", "pressure", 0, 10, 15, 25).withOther("Not known"));
    }

    /** By the clock, from the first arrival. */
    private LayerStyle arrivals(Layer results) {
        DoubleSummaryStatistics minutes = new DoubleSummaryStatistics();
        LazyFeatures.forEach(results.features(), feature -> {
            if (feature.getAttribute("arrive_min") instanceof Double arrival) {
                minutes.accept(arrival);
            }
        });
        double first = minutes.getCount() == 0 ? 0 : 30 * Math.floor(minutes.getMin() / 30);
        LayerStyle style =
                hazard("When brown water arrives", "arrive_min", first + 30, first + 60, first + 180, first + 360);
        List<Double> breaks = style.breaks();
        return relabelled(
                        style,
                        i -> (i < breaks.size() ? "By " : "After ")
                                + Figures.clock(breaks.get(Math.min(i, breaks.size() - 1)) * Si.MINUTE))
                .withOther("Never over the limit");
    }

    /** For ranges whose first break is 0. */
    private static LayerStyle fromNone(LayerStyle style) {
        return relabelled(style, i -> i == 0 ? "None" : style.symbols().get(i).label());
    }

    private static LayerStyle relabelled(LayerStyle style, IntFunction<String> labels) {
        return style.withSymbols(IntStream.range(0, style.symbols().size())
                .mapToObj(i -> labelled(style.symbols().get(i), labels.apply(i)))
                .toList());
    }

    private List<LayerStyle> jobs() {
        String unknown = "Not known";
        return List.of(
                ranges("People spared", "spared", GREENS, 10, 100, 1000).withOther(unknown),
                ranges("Flow to draw", "flow", BLUES, 5, 10, 20).withOther(unknown),
                hazard("Peak turbidity", "peak_ntu", 1, 4, 10, 20).withOther(unknown));
    }

    private List<LayerStyle> schedule() {
        return List.of(
                codes("Mains that are cleaned", "status", GREEN, PALE_BLUE),
                relabelled(
                        ranges("Number of jobs", "visits", BLUES, 0, 1, 3),
                        List.of("None", "1", "2 or 3", "4 or more")::get));
    }

    private List<LayerStyle> sediment() {
        return List.of(
                codes("Self-cleaning", "self_clean", ORANGE, BLUE),
                hazard("Hours a day settling", "h_settle", 6, 12, 18, 23));
    }

    /** Where more is better, the first class is the red and thick one. */
    private LayerStyle hazard(String title, String field, double... breaks) {
        LayerStyle style = ranges(title, field, LayerStyle.HAZARD, breaks);
        List<Symbol> symbols = style.symbols();
        return !meaning(field).moreIsBetter()
                ? style
                : style.withSymbols(IntStream.range(0, symbols.size())
                        .mapToObj(i -> labelled(
                                symbols.get(symbols.size() - 1 - i),
                                symbols.get(i).label()))
                        .toList());
    }

    private LayerStyle ranges(String title, String field, List<Integer> ramp, double... breaks) {
        // QGIS's legend has no title, so a bare count would say nothing.
        String unit = meaning(field).words().startsWith("People")
                ? "people"
                : field.equals("rank") ? "in rank" : meaning(field).unit();
        return LayerStyle.ranges(
                title, field, unit, Arrays.stream(breaks).boxed().toList(), ramp);
    }

    /** The same ranges of a share from 0 to 1, labelled as percentages. */
    public static LayerStyle inPercent(LayerStyle style) {
        List<Double> percent = style.breaks().stream().map(share -> 100 * share).toList();
        List<Symbol> labels =
                LayerStyle.ranges("", "", "%", percent, LayerStyle.HAZARD).symbols();
        return relabelled(style, i -> labels.get(i).label().replace(" %", "%"));
    }

    /** A colour for each of a field's first codes. Red ones are thick, so as to be on top. */
    private LayerStyle codes(String title, String field, int... colours) {
        List<String> values = new ArrayList<>();
        List<Symbol> symbols = new ArrayList<>();
        meaning(field).codes().orElseThrow().words().forEach((code, words) -> {
            if (values.size() < colours.length) {
                int colour = colours[values.size()];
                symbols.add(new Symbol(words, colour, colour == RED ? 0.9 : 0.6));
                values.add(code);
            }
        });
        return LayerStyle.categories(title, field, values, symbols);
    }

    private FieldMeaning meaning(String field) {
        return Lexicon.of(layer).field(field).orElseThrow();
    }

    private static Symbol labelled(Symbol symbol, String label) {
        return new Symbol(label, symbol.rgb(), symbol.size());
    }
}
