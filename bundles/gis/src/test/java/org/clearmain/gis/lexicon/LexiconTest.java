package org.clearmain.gis.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.clearmain.asset.MaterialClass;
import org.clearmain.gis.Basis;
import org.clearmain.hydraulics.Node;
import org.clearmain.impact.IncidentKind;
import org.clearmain.parameters.Evidence;
import org.clearmain.parameters.Origin;
import org.clearmain.risk.Status;
import org.clearmain.sediment.Regime;
import org.clearmain.sediment.RouseMode;
import org.clearmain.task.Problem;
import org.clearmain.testing.GeneratedPage;
import org.junit.jupiter.api.Test;

class LexiconTest {
    private static final String HEAD = """
            # Fields

            <!-- Generated from the lexicon: see "Working on it" in architecture.md. -->

            QGIS shows each field by a name in words, with this meaning as its tip. Numbers are stored to six digits, but for `wall_state`.

            ## Shared fields

            """;

    @Test
    void roundingGivesTheNearestShortDecimal() {
        Precision precision = new Precision(2, 6);
        new Random(0).doubles(10_000, -4, 6).map(power -> Math.pow(10, power)).forEach(value -> {
            double decimal = new BigDecimal(value).round(new MathContext(6)).doubleValue();
            assertThat(precision.round(value)).isEqualTo(decimal);
            assertThat(precision.round(-value)).isEqualTo(-decimal);
        });
        assertThat(precision.round(123_456_789.4)).isEqualTo(123_456_789);
    }

    @Test
    void noiseIsPlainZero() {
        assertThat(Double.toString(new Precision(2, 6).round(-6.92e-11))).isEqualTo("0.0");
    }

    @Test
    void everyCodeHasWords() {
        Map<String, Enum<?>[]> fields = Map.of(
                "risk status", Status.values(),
                "risk basis", Basis.values(),
                "risk mat_class", MaterialClass.values(),
                "risk params", Origin.values(),
                "risk evidence", Evidence.values(),
                "incidents kind", IncidentKind.values(),
                "event_nodes kind", Node.Kind.values(),
                "sediment regime", Regime.values(),
                "sediment rouse_mode", RouseMode.values(),
                "problems severity", Problem.Severity.values());
        fields.forEach((name, values) -> {
            FieldMeaning field =
                    Lexicon.of(name.split(" ")[0]).field(name.split(" ")[1]).orElseThrow();
            assertThat(Arrays.stream(values).map(value -> value.name().toLowerCase(Locale.ROOT)))
                    .allSatisfy(code -> assertThat(field.inWords(code)).as(code).isPresent());
        });
    }

    @Test
    void aliasesDifferWithinALayerAndTipsNameItsFields() {
        assertThat(Lexicon.layers()).allSatisfy(layer -> {
            assertThat(layer.fields()).extracting(FieldMeaning::alias).doesNotHaveDuplicates();
            assertThat(layer.tip()).allMatch(field -> layer.field(field).isPresent());
            assertThat(layer.label()).allMatch(field -> layer.field(field).isPresent());
        });
    }

    @Test
    void theManualHasEveryField() throws IOException {
        String fields = list(Lexicon.shared().fields())
                + Lexicon.layers().stream().map(LexiconTest::section).collect(Collectors.joining());
        GeneratedPage.require("reference/fields.md", HEAD + fields);
    }

    private static String section(LayerMeaning layer) {
        Map<Boolean, List<FieldMeaning>> shared = layer.fields().stream()
                .collect(Collectors.partitioningBy(Lexicon.shared().fields()::contains));
        String names =
                shared.get(true).stream().map(field -> "`" + field.name() + "`").collect(Collectors.joining(", "));
        return "\n## " + layer.name() + "\n\n" + layer.description().replaceFirst("\\.?$", ".")
                + (names.isEmpty() ? "" : " It shares " + names + ".") + "\n\n" + list(shared.get(false));
    }

    private static String list(List<FieldMeaning> fields) {
        return fields.stream()
                .map(field -> "- `" + field.name() + "` " + unit(field)
                        + field.description().replaceFirst("\\.?$", ".") + codes(field) + "\n")
                .collect(Collectors.joining());
    }

    /** As its alias ends. */
    private static String unit(FieldMeaning field) {
        int bracket = field.alias().lastIndexOf('(');
        return bracket < 0 ? "" : field.alias().substring(bracket) + " ";
    }

    /** A code that is a number needs its words. Any other speaks for itself. */
    private static String codes(FieldMeaning field) {
        return field.codes()
                .map(codes -> codes.words().entrySet().stream()
                        .map(code -> "`" + code.getKey() + "`"
                                + (code.getKey().matches("\\d+") ? " " + code.getValue() : ""))
                        .collect(Collectors.joining(", ", " ", ".")))
                .orElse("");
    }
}
