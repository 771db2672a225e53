package org.clearmain.gis.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.lexicon.Lexicon;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class QmlReaderTest {
    static Stream<LayerStyle> styles() {
        return Stream.of(
                LayerStyle.ranges("Odd", "a \"b\" <= c", "m³ a day", List.of(-1.5, 1e-7, 20.0), LayerStyle.DEPOSIT)
                        .withWidthBy("bore_mm")
                        .withTime("start", "end"),
                LayerStyle.categories(
                                "Kind",
                                "kind",
                                List.of("a<b", "c"),
                                List.of(new Symbol("A", 0x010203, 0.5), new Symbol("C", 0xfffefd, 1)))
                        .withOther("Neither"));
    }

    @ParameterizedTest
    @MethodSource("styles")
    void readsBackWhatWasWritten(LayerStyle style) {
        assertThat(QmlReader.parse(new Qml(style, false, new QmlFields(Lexicon.of("jobs"))).document(), style.title())
                        .orElseThrow())
                .usingRecursiveComparison()
                .isEqualTo(style);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<qgis>", "<qgis><renderer-v2 type='singleSymbol'/></qgis>"})
    void passesOverOtherDocuments(String qml) {
        assertThat(QmlReader.parse(qml, "")).isEmpty();
    }
}
