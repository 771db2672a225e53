package org.clearmain.gis.inventory;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import org.clearmain.asset.MaterialClass;
import org.clearmain.files.Column;
import org.clearmain.files.Csv;
import org.clearmain.files.Row;

/** Classes materials as people spell them. The first known phrase in a text decides, and a lining upgrades metal. */
final class Materials {
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+");
    private static final int LONGEST_PHRASE = 3;

    private static final Set<String> LINED = Set.of(
            "lined",
            "relined",
            "sliplined",
            "lining",
            "liner",
            "cement",
            "cml",
            "cl",
            "cm",
            "mortar",
            "concrete",
            "epoxy",
            "er",
            "pu",
            "polyurethane",
            "polymer",
            "cipp",
            "zm",
            "zma",
            "ciment",
            "cemento",
            "revetu",
            "revetue");

    /** Bitumen is a thin dip, under which iron corrodes as if bare. */
    private static final Set<String> BARE = Set.of(
            "unlined",
            "ul",
            "no",
            "non",
            "not",
            "none",
            "n",
            "na",
            "false",
            "0",
            "bare",
            "without",
            "unknown",
            "unk",
            "bitumen",
            "bituminous",
            "bit",
            "tar");

    /** These count only in a lining column, where they cannot be the pipe's own material. */
    private static final Set<String> YES =
            Set.of("y", "yes", "true", "1", "oui", "ja", "si", "pe", "hdpe", "mdpe", "pvc");

    private final Map<String, MaterialClass> known = new HashMap<>();
    private final Map<String, MaterialClass> own = new HashMap<>();

    /** The built-in spellings. */
    Materials() {
        Properties table = new Properties();
        try (InputStream in = Materials.class.getResourceAsStream("materials.properties")) {
            table.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (MaterialClass material : MaterialClass.values()) {
            Pattern.compile(",")
                    .splitAsStream(table.getProperty(material.code()))
                    .forEach(spelling -> known.put(Column.folded(spelling), material));
        }
    }

    /** Adds the user's spellings, which win over ours. */
    void add(Csv table) {
        Column spelling = table.require("spelling", "material");
        Column named = table.require("class");
        for (Row row : table.rows()) {
            MaterialClass material = classNamed(row.text(named), table, row);
            MaterialClass earlier = own.put(Column.folded(row.text(spelling)), material);
            if (earlier != null && earlier != material) {
                throw table.error(row, "'" + row.text(spelling) + "' is already given another class. Keep one.");
            }
        }
        known.putAll(own);
    }

    /** The class that a cell of a user's table names. */
    static MaterialClass classNamed(String text, Csv table, Row row) {
        return Arrays.stream(MaterialClass.values())
                .filter(material -> Column.folded(material.code()).equals(Column.folded(text)))
                .findFirst()
                .orElseThrow(() -> table.error(
                        row, "'" + text + "' is not a class. Use unlined_iron, lined, plastic or unknown."));
    }

    /** Empty if no part of the text is known. */
    Optional<MaterialClass> classOf(String text) {
        MaterialClass chosen = own.get(Column.folded(text));
        if (chosen != null) {
            return Optional.of(chosen);
        }
        List<String> words = words(text);
        return Optional.ofNullable(known.get(Column.folded(text)))
                .or(() -> firstPhrase(words))
                .map(material -> withLiningIn(words, material));
    }

    /** Whether the text of a lining column means lined; empty if it is not understood. */
    Optional<Boolean> isLined(String text) {
        List<String> words = words(text);
        MaterialClass chosen = own.get(Column.folded(text));
        if (chosen != null) {
            return Optional.of(chosen == MaterialClass.LINED);
        }
        if (words.isEmpty() || BARE.contains(words.get(0)) || words.contains("unlined")) {
            return Optional.of(false);
        }
        boolean lined = words.stream().anyMatch(word -> LINED.contains(word) || word.matches("(19[1-9]|20\\d)\\d"));
        return lined || YES.contains(words.get(0)) ? Optional.of(true) : Optional.empty();
    }

    /** "Cement lined iron" and "iron, cement lined" are both lined, and "iron, not lined" is not. */
    private static MaterialClass withLiningIn(List<String> words, MaterialClass material) {
        boolean lined = words.stream().anyMatch(LINED::contains)
                && words.stream().noneMatch(word -> BARE.contains(word) && word.length() > 1);
        return material == MaterialClass.UNLINED_IRON && lined ? MaterialClass.LINED : material;
    }

    private Optional<MaterialClass> firstPhrase(List<String> words) {
        for (int start = 0; start < words.size(); start++) {
            for (int end = Math.min(words.size(), start + LONGEST_PHRASE); end > start; end--) {
                MaterialClass material = known.get(String.join("", words.subList(start, end)));
                if (material != null) {
                    return Optional.of(material);
                }
            }
        }
        return Optional.empty();
    }

    private static List<String> words(String text) {
        return WORD.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .results()
                .map(word -> Column.folded(word.group()))
                .toList();
    }
}
