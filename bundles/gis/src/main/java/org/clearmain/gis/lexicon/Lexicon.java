package org.clearmain.gis.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.clearmain.gis.Field;
import org.clearmain.gis.Layer;

/** The meaning of each layer that Clearmain writes, as {@code layers.txt} and {@code codes.txt} give it. */
public final class Lexicon {
    private static final int USUAL_DIGITS = 6;
    private static final Map<String, FieldMeaning.Codes> CODES = readCodes();
    private static final List<LayerMeaning> SECTIONS = readLayers();

    /** A heading in brackets with the rest of its line, and the lines under it, each cut into cells. */
    private record Section(String name, List<String> heading, List<List<String>> rows) {}

    private Lexicon() {}

    public static List<LayerMeaning> layers() {
        return SECTIONS.subList(1, SECTIONS.size());
    }

    /** The fields that mean the same in several layers. */
    public static LayerMeaning shared() {
        return SECTIONS.get(0);
    }

    /** For a layer that is not one of ours, it says nothing. */
    public static LayerMeaning of(String layer) {
        return layers().stream()
                .filter(each -> each.name().equals(layer))
                .findFirst()
                .orElseGet(() -> new LayerMeaning(layer, "", List.of(), List.of(), List.of()));
    }

    /** With only the fields that the layer has. */
    public static LayerMeaning of(Layer layer) {
        LayerMeaning whole = of(layer.name());
        Predicate<String> held = field -> layer.features().getSchema().indexOf(field) >= 0;
        return new LayerMeaning(
                whole.name(),
                whole.description(),
                whole.fields().stream().filter(field -> held.test(field.name())).toList(),
                whole.tip().stream().filter(held).toList(),
                whole.label().stream().filter(held).toList());
    }

    /** A layer's fields, each giving no more digits than mean something. */
    public static <T> List<Field<T>> rounded(String layer, List<Field<T>> fields) {
        LayerMeaning meaning = of(layer);
        return fields.stream()
                .map(field -> meaning.field(field.name())
                        .flatMap(FieldMeaning::precision)
                        .filter(precision -> field.type() == Double.class)
                        .map(precision -> Field.<T>number(
                                field.name(),
                                row -> field.valueOf(row) instanceof Double value ? precision.round(value) : null))
                        .orElse(field))
                .toList();
    }

    private static Map<String, FieldMeaning.Codes> readCodes() {
        Map<String, FieldMeaning.Codes> lists = new LinkedHashMap<>();
        for (Section section : sections("codes.txt")) {
            Map<String, String> words = new LinkedHashMap<>();
            section.rows().forEach(row -> words.put(row.get(0), row.get(1)));
            lists.put(section.name(), new FieldMeaning.Codes(section.name(), Collections.unmodifiableMap(words)));
        }
        return lists;
    }

    private static List<LayerMeaning> readLayers() {
        List<LayerMeaning> layers = new ArrayList<>();
        for (Section section : sections("layers.txt")) {
            List<FieldMeaning> fields = section.rows().stream()
                    .map(row -> row.size() > 1
                            ? field(row)
                            : layers.get(0).field(row.get(0)).orElseThrow())
                    .toList();
            List<String> heading = section.heading();
            layers.add(new LayerMeaning(section.name(), heading.get(1), fields, words(heading, 2), words(heading, 3)));
        }
        return List.copyOf(layers);
    }

    private static FieldMeaning field(List<String> row) {
        List<String> form = words(row, 3);
        int digits = first(form, "\\dsig")
                .map(word -> Integer.valueOf(word.replace("sig", "")))
                .orElse(USUAL_DIGITS);
        return new FieldMeaning(
                row.get(0),
                row.get(1),
                row.get(2),
                row.get(4),
                first(form, "\\d").map(decimals -> new Precision(Integer.parseInt(decimals), digits)),
                form.contains("good"),
                first(form, "=.+").map(name -> requireNonNull(CODES.get(name.substring(1)), name)));
    }

    private static Optional<String> first(List<String> words, String pattern) {
        return words.stream().filter(word -> word.matches(pattern)).findFirst();
    }

    private static List<String> words(List<String> row, int cell) {
        return cell < row.size() && !row.get(cell).isEmpty()
                ? List.of(row.get(cell).split(" ", -1))
                : List.of();
    }

    private static List<Section> sections(String resource) {
        List<Section> sections = new ArrayList<>();
        for (String line : lines(resource)) {
            List<String> cells =
                    Arrays.stream(line.split("\\|", -1)).map(String::strip).toList();
            if (line.startsWith("[")) {
                sections.add(new Section(line.substring(1, line.indexOf(']')), cells, new ArrayList<>()));
            } else {
                sections.get(sections.size() - 1).rows().add(cells);
            }
        }
        return sections;
    }

    private static List<String> lines(String resource) {
        try (InputStream in = requireNonNull(Lexicon.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
