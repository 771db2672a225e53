package org.clearmain.gis.style;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearmain.gis.lexicon.FieldMeaning;
import org.clearmain.gis.lexicon.LayerMeaning;
import org.clearmain.gis.lexicon.Precision;

/** The parts of a QGIS style that put a layer's fields into words: aliases, value maps, a map tip and labels. */
record QmlFields(LayerMeaning meaning) {
    /** Beyond any result, so that the widget which sets the decimals never limits a value. */
    private static final double BOUNDLESS = 1e15;

    boolean hasLabels() {
        return !meaning.label().isEmpty();
    }

    /** None for a layer that is not one of ours. */
    List<Xml> elements() {
        if (meaning.fields().isEmpty()) {
            return List.of();
        }
        Xml aliases = Xml.of("aliases");
        Xml widgets = Xml.of("fieldConfiguration");
        for (FieldMeaning field : meaning.fields()) {
            aliases.with(Xml.of("alias", "field", field.name(), "name", field.alias()));
            field.codes()
                    .map(QmlFields::valueMap)
                    .or(() -> field.precision().map(QmlFields::decimals))
                    .ifPresent(widget ->
                            widgets.with(Xml.of("field", "name", field.name()).with(widget)));
        }
        return Stream.concat(
                        Stream.of(widgets, aliases),
                        Stream.concat(tip(), hasLabels() ? Stream.of(labels()) : Stream.empty()))
                .toList();
    }

    private static Xml valueMap(FieldMeaning.Codes codes) {
        Xml list = Xml.of("Option", "type", "List", "name", "map");
        codes.words().forEach((code, words) -> list.with(Qml.options(words, code)));
        return widget("ValueMap", Xml.of("Option", "type", "Map").with(list));
    }

    private static Xml decimals(Precision precision) {
        return widget(
                "Range",
                Xml.of("Option", "type", "Map")
                        .with(
                                Qml.option("bool", "AllowNull", true),
                                Qml.option("double", "Min", -BOUNDLESS),
                                Qml.option("double", "Max", BOUNDLESS),
                                Qml.option("int", "Precision", precision.decimals()),
                                Qml.option("QString", "Style", "SpinBox")));
    }

    private static Xml widget(String type, Xml options) {
        return Xml.of("editWidget", "type", type).with(Xml.of("config").with(options));
    }

    /** A line for each field that has a value. That a main was assessed goes without saying. */
    private Stream<Xml> tip() {
        List<FieldMeaning> shown = meaning.tip().stream()
                .flatMap(name -> meaning.field(name).stream())
                .toList();
        if (shown.isEmpty()) {
            return Stream.empty();
        }
        String lines = shown.stream()
                .skip(1)
                .map(field -> "[% if(" + Qml.quoted(field.name()) + " IS NULL"
                        + (field.inWords("ok").isPresent() ? " OR " + Qml.quoted(field.name()) + " = 'ok'" : "")
                        + ", '', " + Qml.literal("<br>" + field.alias() + ": ") + " || " + html(field) + ") %]")
                .collect(Collectors.joining("\n"));
        FieldMeaning heading = shown.get(0);
        return Stream.of(
                Xml.of("previewExpression").with(represented(heading)),
                Xml.of("mapTip")
                        .with("<b>" + (heading.codes().isPresent() ? "" : heading.words() + " ") + "[% " + html(heading)
                                + " %]</b>\n" + lines));
    }

    /** Users' text stays text. */
    private static String html(FieldMeaning field) {
        return "replace(" + represented(field) + ", array('&', '<'), array('&amp;', '&lt;'))";
    }

    private static String represented(FieldMeaning field) {
        return "represent_value(" + Qml.quoted(field.name()) + ")";
    }

    /** Placement 6 tries the places around a point in the order that cartographers prefer. */
    private Xml labels() {
        String text = meaning.label().stream().map(Qml::quoted).collect(Collectors.joining(" || ': ' || "));
        Xml font = Xml.of(
                        "text-style",
                        "fieldName",
                        text,
                        "isExpression",
                        1,
                        "fontSize",
                        9,
                        "fontWeight",
                        75,
                        "textColor",
                        "28,39,51,255")
                .with(Xml.of("text-buffer", "bufferDraw", 1, "bufferSize", 0.8, "bufferColor", "255,255,255,255"));
        return Xml.of("labeling", "type", "simple")
                .with(Xml.of("settings")
                        .with(
                                font,
                                Xml.of("placement", "placement", 6, "dist", 2, "distUnits", "MM"),
                                Xml.of("rendering", "drawLabels", 1)));
    }
}
