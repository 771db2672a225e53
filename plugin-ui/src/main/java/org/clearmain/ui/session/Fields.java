package org.clearmain.ui.session;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.lexicon.FieldMeaning;
import org.clearmain.gis.lexicon.Lexicon;
import org.clearmain.risk.RiskClass;
import org.clearmain.ui.look.Words;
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

    private Fields() {}

    public static String words(String field) {
        return meanings(field).map(FieldMeaning::words).findFirst().orElse(field);
    }

    public static String unit(String field) {
        return meanings(field)
                .map(FieldMeaning::unit)
                .filter(unit -> !unit.equals(FieldMeaning.SHARE))
                .findFirst()
                .orElse("");
    }

    /** Whether its low values are the ones to draw in red. */
    public static boolean moreIsBetter(String field) {
        return meanings(field).anyMatch(FieldMeaning::moreIsBetter);
    }

    /** For the head of a column. */
    public static String title(String field) {
        return words(field) + (unit(field).isEmpty() ? "" : ", " + unit(field));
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

    /** Lines for a tooltip: what a feature is, and what its colour stands for. */
    public static List<String> summary(MapSheet layer, int row) {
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
                .map(field -> words(field) + ": " + Words.of(shown(sheet, row, field), unit(field)))
                .toList();
    }

    private static Stream<FieldMeaning> meanings(String field) {
        return KNOWN.getOrDefault(field, List.of()).stream();
    }
}
