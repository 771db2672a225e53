package org.clearmain.files;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column of a table.
 *
 * @param heading as written
 */
public record Column(int index, String heading) {
    private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}]");

    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*[\\[(]([^\\[(]*)[\\])]");

    /** The heading without its unit. */
    public String name() {
        Matcher parts = WITH_UNIT.matcher(heading);
        return parts.matches() ? parts.group(1) : heading;
    }

    /** What stands in brackets at the end of the heading, as in {@code flow [L/s]}. */
    public Optional<String> unit() {
        Matcher parts = WITH_UNIT.matcher(heading);
        return parts.matches() ? Optional.of(parts.group(2).strip()) : Optional.empty();
    }

    /** Whether it has this name, with or without its unit, and whatever the case, spaces and punctuation. */
    public boolean isCalled(String name) {
        return folded(name).equals(folded(name())) || folded(name).equals(folded(heading));
    }

    /** A name reduced to its letters and digits, in lower case and without accents. */
    public static String folded(String name) {
        return MARKS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
