package org.clearmain.host;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the manual's page of commands from what {@code describe} says of them. */
final class CommandReference {
    /** An option that so many commands take alike is listed once, before them all. */
    private static final int SHARED = 3;

    private static final String HEAD = """
            # Commands

            <!-- Generated from the commands: see "Working on it" in architecture.md. -->

            Quantities carry their units: `300mm`, `12in`, `6.4km`, `5L/s`, `80gpm`, `15min`, `1.85y`. Dates are like `2026-03-31`.
            Defaults are in brackets. `clearmain COMMAND --help` gives examples, and all of one command's options together.

            ## Shared options
            """;

    private final List<JsonObject> commands;

    /** Each option's line, with the titles of the commands that take it. */
    private final Map<String, List<String>> takers = new LinkedHashMap<>();

    CommandReference(JsonObject description) {
        commands = objects(description, "commands").toList();
        for (JsonObject command : commands) {
            lines(command)
                    .forEach(line -> takers.computeIfAbsent(line, key -> new ArrayList<>())
                            .add(title(command)));
        }
    }

    String markdown() {
        Map<List<String>, String> shared = takers.keySet().stream()
                .filter(this::isShared)
                .collect(Collectors.groupingBy(takers::get, LinkedHashMap::new, joining()));
        return HEAD
                + shared.entrySet().stream()
                        .map(group -> "\n**" + named(group.getKey()) + "**\n\n" + group.getValue())
                        .collect(joining())
                + commands.stream().map(this::section).collect(joining());
    }

    private String named(List<String> some) {
        List<String> others = commands.stream()
                .map(this::title)
                .filter(title -> !some.contains(title))
                .toList();
        return others.isEmpty()
                ? "Every command"
                : others.size() + 2 < some.size() ? "All but " + String.join(", ", others) : String.join(", ", some);
    }

    /** An option that an earlier command has too is only named. */
    private String section(JsonObject command) {
        Map<String, List<String>> byFirstTaker = lines(command)
                .filter(line -> !isShared(line))
                .collect(Collectors.groupingBy(line -> takers.get(line).get(0), LinkedHashMap::new, toList()));
        String own = String.join("", byFirstTaker.getOrDefault(title(command), List.of()));
        byFirstTaker.remove(title(command));
        String borrowed = byFirstTaker.entrySet().stream()
                .map(first -> "- As in `" + first.getKey() + "`: "
                        + first.getValue().stream()
                                .map(line -> "`" + line.split("[ `]")[2] + "`")
                                .collect(joining(", "))
                        + ".\n")
                .collect(joining());
        return "\n## " + title(command) + "\n\n" + text(command, "summary") + "\n"
                + (own.isEmpty() && borrowed.isEmpty() ? "" : "\n" + own + borrowed);
    }

    private boolean isShared(String line) {
        return takers.get(line).size() >= SHARED;
    }

    /** A command that has a second form, for the map, is listed twice. */
    private String title(JsonObject command) {
        String name = text(command, "name");
        boolean isFirst = commands.stream()
                        .filter(other -> text(other, "name").equals(name))
                        .findFirst()
                        .orElseThrow()
                == command;
        return isFirst ? name : name + " --pipes";
    }

    private static Stream<String> lines(JsonObject command) {
        return objects(command, "options")
                .map(option -> "- `" + (text(option, "name") + " " + text(option, "value")).strip() + "` "
                        + text(option, "help") + "\n");
    }

    private static Stream<JsonObject> objects(JsonObject parent, String key) {
        return parent.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject);
    }

    private static String text(JsonObject object, String key) {
        return object.get(key).isJsonNull() ? "" : object.get(key).getAsString();
    }
}
