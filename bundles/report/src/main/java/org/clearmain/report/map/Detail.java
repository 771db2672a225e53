package org.clearmain.report.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One line of what a click tells, for every feature of a layer. Rounded figures repeat, so each text is made and kept
 * once: a feature has 0 for a text that is new, and otherwise the number of the one that it shares.
 */
final class Detail<V> {
    private final String label;
    private final Function<Feature, V> value;
    private final Function<V, String> wording;
    private final Map<V, Integer> numbers = new HashMap<>();
    private final List<String> texts = new ArrayList<>();
    private final Packed codes = new Packed();

    /** A line whose wording is empty is left out. */
    Detail(String label, Function<Feature, V> value, Function<V, String> wording) {
        this.label = label;
        this.value = value;
        this.wording = wording;
    }

    void read(Feature feature) {
        V found = value.apply(feature);
        Integer earlier = numbers.putIfAbsent(found, texts.size() + 1);
        if (earlier == null) {
            texts.add(wording.apply(found));
        }
        codes.add(earlier == null ? 0 : earlier);
    }

    List<Object> data() {
        return List.of(label, texts, codes.toString());
    }
}
