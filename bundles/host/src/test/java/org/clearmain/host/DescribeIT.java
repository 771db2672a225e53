package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The description of the commands, from which the QGIS plugin and the manual are made. */
class DescribeIT {
    private static final List<JsonObject> COMMANDS =
            list(JsonParser.parseString(Cli.run("describe").out()).getAsJsonObject(), "commands");

    @Test
    void hasEveryOptionOfTheHelp() {
        List<String> described = COMMANDS.stream()
                .flatMap(command -> list(command, "options").stream()
                        .map(option -> text(command, "name") + " " + text(option, "name")))
                .toList();

        assertThat(described)
                .containsAll(CommandSurface.options().stream()
                        .filter(fact -> !fact.matches(".* (-.|--(help|version|json|debug))"))
                        .map(fact -> fact.replace("=", ""))
                        .toList());
    }

    @Test
    void examplesAreAsTheyAreTyped() {
        assertThat(COMMANDS.toString()).contains("--target +40% ").doesNotContain("%%");
    }

    @Test
    void noTwoFieldsOfADialogShareALabel() {
        assertThat(COMMANDS)
                .allSatisfy(command -> assertThat(list(command, "options"))
                        .extracting(option -> text(option, "label"))
                        .doesNotHaveDuplicates());
    }

    @Test
    void saysWhatEachOptionHolds() {
        assertHas("risk --pipes", "{kind: lines, label: Mains, rare: false, written: false}");
        assertHas("risk --model", "{kind: file, extensions: [inp], written: false}");
        assertHas("risk --out", "{kind: file, extensions: [gpkg, shp], written: true}");
        assertHas("risk --state", "{kind: file, extensions: [gpkg], written: false, rare: true}");
        assertHas("risk --as-of", "{kind: date, label: 'As of', default: today}");
        assertHas("risk --join", "{kind: choice, choices: [auto, id, position]}");
        assertHas("risk --flow-field", "{kind: column, of: '--pipes'}");
        assertHas(
                "risk --valve-field",
                "{kind: columns, of: '--valves', roles: {id: 'Valve ID column',"
                        + " state: 'Valve state column', untouchable: 'Valve untouchable column'}}");
        assertHas("plan --hydrant-id", "{kind: column, of: '--hydrants'}");
        assertHas("plan --works", "{kind: file, written: true}");
        assertHas("record --work", "{kind: file, written: false, required: true, rare: false}");
        assertHas("simulate --burst", "{kind: text, repeats: true}");
    }

    private static void assertHas(String commandAndOption, String facts) {
        JsonObject found = COMMANDS.stream()
                .flatMap(command -> list(command, "options").stream()
                        .filter(option -> commandAndOption.equals(text(command, "name") + " " + text(option, "name"))))
                .findFirst()
                .orElseThrow();
        assertThat(found.asMap())
                .containsAllEntriesOf(
                        JsonParser.parseString(facts).getAsJsonObject().asMap());
    }

    private static List<JsonObject> list(JsonObject object, String key) {
        return object.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static String text(JsonObject object, String key) {
        return object.get(key).getAsString();
    }
}
