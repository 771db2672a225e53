package org.clearmain.ui.session;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.lexicon.FieldMeaning;
import org.clearmain.gis.lexicon.Lexicon;
import org.clearmain.risk.RiskClass;
import org.clearmain.ui.look.Words;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;
import org.jspecify.annotations.Nullable;

/** The words and units for the fields of Clearmain's layers. Any other field goes by its own name. */
public final class Fields {
    /** Those of the layers of mains, by name. Others have names such as "flow", which may as well be the user's own. */
    private static final Map<String, List<FieldMeaning>> KNOWN = Stream.concat(
                    Stream.of("risk", "accumulation", "event_pipes", "event_plume", "impact", "schedule", "sediment")
                            .map(Lexicon::of),
                    Stream.of(Lexicon.shared()))
            .flatMap(layer -> layer.fields().stream())
            .collect(Collectors.groupingBy(FieldMeaning::name));

    private static final List<Symbol> RISK_SYMBOLS = Arrays.stream(RiskClass.values())
            .map(risk -> new Symbol(risk.label(), LayerStyle.HAZARD.get(risk.number() - 1), risk.number()))
            .toList();

    /** The units of fields that are shown differently in the US, without any "/day". */
    private static final Map<String, Function<DisplayUnits, DisplayUnit>> KINDS = Map.ofEntries(
            Map.entry("mm", DisplayUnits::bore),
            Map.entry("m", DisplayUnits::length),
            Map.entry("L/s", DisplayUnits::flow),
            Map.entry("m/s", DisplayUnits::velocity),
            Map.entry("m³", DisplayUnits::volume));

    private Fields() {}

    /** Whether a field of the risk layer is a result, and not one of the user's own. */
    public static boolean isOurs(String field) {
        return Lexicon.of("risk").field(field).isPresent();
    }

    public static String words(String field) {
        return meanings(field).map(FieldMeaning::words).findFirst().orElse(field);
    }

    /** As the layer holds it. */
    public static String unit(String field) {
        return meanings(field)
                .map(FieldMeaning::unit)
                .filter(unit -> !unit.equals(FieldMeaning.SHARE))
                .findFirst()
                .map(Fields::plain)
                .orElse("");
    }

    /** A unit or a label, with the modellers' unit of material written as what it stands for. */
    public static String plain(String text) {
        return text.replace("TPMU", "NTU·m³");
    }

    /** Whether its low values are the ones to draw in red. */
    public static boolean moreIsBetter(String field) {
        return meanings(field).anyMatch(FieldMeaning::moreIsBetter);
    }

    public static String unit(String field, DisplayUnits units) {
        return kind(field)
                .map(kind -> kind.apply(units).symbol() + (unit(field).endsWith("/day") ? "/day" : ""))
                .orElse(unit(field));
    }

    /** What a value of the layer's is multiplied by to be shown. */
    public static double factor(String field, DisplayUnits units) {
        return kind(field)
                .map(kind ->
                        kind.apply(units).of(kind.apply(DisplayUnits.METRIC).size()))
                .orElse(1.0);
    }

    /** For the head of a column. */
    public static String title(String field, DisplayUnits units) {
        return words(field) + (unit(field).isEmpty() ? "" : ", " + unit(field, units));
    }

    /** A value with our codes put into words, and a risk class as its symbol. */
    public static @Nullable Object shown(Sheet sheet, int row, String field) {
        Object value = sheet.get(row, field);
        if (field.equals("risk_class")
                && value instanceof Number risk
                && risk.intValue() >= 1
                && risk.intValue() <= RISK_SYMBOLS.size()) {
            return RISK_SYMBOLS.get(risk.intValue() - 1);
        }
        return value instanceof String code
                ? meanings(field)
                        .flatMap(meaning -> meaning.inWords(code).stream())
                        .findFirst()
                        .orElse(code)
                : value;
    }

    /** As {@link #shown(Sheet, int, String)}, with a quantity in the user's units. */
    public static @Nullable Object shown(Sheet sheet, int row, String field, DisplayUnits units) {
        Object value = shown(sheet, row, field);
        return units != DisplayUnits.METRIC && value instanceof Number number
                ? kind(field)
                        .<Object>map(kind -> kind.apply(units)
                                .rounded(number.doubleValue()
                                        * kind.apply(DisplayUnits.METRIC).size()))
                        .orElse(value)
                : value;
    }

    /** With its unit, or a dash. */
    public static String text(Sheet sheet, int row, String field, DisplayUnits units) {
        return Words.of(shown(sheet, row, field, units), unit(field, units));
    }

    /** Lines for a tooltip: what a feature is, and what its colour stands for. */
    public static List<String> summary(MapSheet layer, int row, DisplayUnits units) {
        Sheet sheet = layer.sheet();
        return Stream.of(
                        "job",
                        "site",
                        Sheet.PIPE_ID,
                        "node_id",
                        layer.style().field(),
                        "ntu_event",
                        "bore_mm",
                        "mat_class",
                        "arrival",
                        "first_date",
                        "status")
                .distinct()
                .filter(field -> !sheet.text(row, field).matches("|ok"))
                .map(field -> words(field) + ": " + text(sheet, row, field, units))
                .toList();
    }

    private static Optional<Function<DisplayUnits, DisplayUnit>> kind(String field) {
        return Optional.ofNullable(KINDS.get(unit(field).replace("/day", "")));
    }

    private static Stream<FieldMeaning> meanings(String field) {
        return KNOWN.getOrDefault(field, List.of()).stream();
    }
}
