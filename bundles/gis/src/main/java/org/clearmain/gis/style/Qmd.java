package org.clearmain.gis.style;

import java.util.Optional;
import java.util.stream.Collectors;
import org.clearmain.gis.Layer;
import org.clearmain.gis.lexicon.LayerMeaning;
import org.clearmain.gis.lexicon.Lexicon;

/** A layer's metadata as QGIS stores it. QGIS 3.22 takes no field's comment from a file, so its abstract has them all. */
public final class Qmd {
    private Qmd() {}

    /** Empty for a layer that is not one of ours. */
    public static Optional<String> of(Layer layer) {
        return Optional.of(Lexicon.of(layer))
                .filter(meaning -> !meaning.fields().isEmpty())
                .map(meaning -> Xml.of("qgis", "version", "3.22.0")
                        .with(Xml.of("type").with("dataset"), Xml.of("abstract").with(text(meaning)))
                        .document());
    }

    private static String text(LayerMeaning meaning) {
        return meaning.fields().stream()
                .map(field -> field.alias() + ": " + field.description())
                .collect(Collectors.joining("\n", meaning.description() + "\n\n", ""));
    }
}
