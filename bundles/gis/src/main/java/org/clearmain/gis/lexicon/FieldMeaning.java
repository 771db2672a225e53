package org.clearmain.gis.lexicon;

import java.util.Map;
import java.util.Optional;

/**
 * What one field of a layer holds.
 *
 * @param unit empty if it has none
 * @param precision empty for a field that is not rounded
 * @param moreIsBetter whether its low values are the ones to draw in red
 * @param codes empty unless its values are codes
 */
public record FieldMeaning(
        String name,
        String words,
        String unit,
        String description,
        Optional<Precision> precision,
        boolean moreIsBetter,
        Optional<Codes> codes) {

    /** The unit of a share, which suits a heading but is not written after a number. */
    public static final String SHARE = "0 to 1";

    /** A named list of stored values, each with its words, in order. */
    public record Codes(String name, Map<String, String> words) {}

    /** Such as "Peak flow (L/s)". */
    public String alias() {
        return unit.isEmpty() ? words : words + " (" + unit + ")";
    }

    /** A stored value in words, if it is one of the codes. */
    public Optional<String> inWords(Object value) {
        return codes.map(list -> list.words().get(value.toString()));
    }
}
