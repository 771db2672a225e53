package org.clearmain.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemGroup;
import org.clearmain.wording.DisplayUnits;
import org.jspecify.annotations.Nullable;

/** What a command says when it is done: lines for a person, and the same facts as JSON for a script. */
final class Summary {
    private final List<Function<DisplayUnits, String>> lines = new ArrayList<>();
    private final Map<String, @Nullable Object> facts = new LinkedHashMap<>();

    /** One that opens with what was found and what to do next. */
    static Summary answering(List<String> sentences) {
        Summary summary = new Summary();
        sentences.forEach(sentence -> summary.line("%s", sentence));
        return summary.line("");
    }

    /** Adds one of our own sentences, whose metric figures are shown in the reader's units. */
    Summary sentence(String words) {
        lines.add(units -> units.reword(words));
        return this;
    }

    /** Adds a line, formatted the same in every locale. */
    @SuppressWarnings("AnnotateFormatMethod") // That annotation would be a dependency of its own.
    Summary line(String format, Object... values) {
        String line = String.format(Locale.ROOT, format, values);
        lines.add(units -> line);
        return this;
    }

    /** Adds a fact: text, a number, or a list or map of facts. A number that is not finite becomes null. */
    Summary put(String key, @Nullable Object value) {
        facts.put(key, value);
        return this;
    }

    /** Says which files were written. */
    Summary wrote(List<Path> files) {
        files.forEach(file -> line("Wrote %s", file));
        return put("outputs", files.stream().map(Path::toString).toList());
    }

    Summary wrote(Written written) {
        return wrote(written.files()).put("layers", written.facts());
    }

    String text(DisplayUnits units) {
        return Flags.reword(
                lines.stream().map(line -> line.apply(units)).collect(Collectors.joining(System.lineSeparator())));
    }

    String json(List<ProblemGroup> problems) {
        put("problems", problems.stream().map(Summary::facts).toList());
        JsonSerializer<Double> finite =
                (number, type, context) -> Double.isFinite(number) ? new JsonPrimitive(number) : JsonNull.INSTANCE;
        JsonSerializer<String> worded = (text, type, context) -> new JsonPrimitive(Flags.reword(text));
        return new GsonBuilder()
                .serializeNulls()
                .disableHtmlEscaping()
                .setPrettyPrinting()
                .registerTypeAdapter(Double.class, finite)
                .registerTypeAdapter(String.class, worded)
                .create()
                .toJson(facts);
    }

    /** A map that keeps its order, from keys and values in turn. */
    static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
        }
        return map;
    }

    private static Map<String, @Nullable Object> facts(ProblemGroup group) {
        Problem first = group.first();
        Map<String, @Nullable Object> facts = object(
                "severity",
                first.severity().name().toLowerCase(Locale.ROOT),
                "code",
                first.code(),
                "message",
                first.message(),
                "count",
                group.count());
        if (group.messages().size() > 1) {
            facts.put("messages", group.messages());
        }
        return facts;
    }
}
