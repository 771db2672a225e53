package org.clearmain.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The warm engine, spoken to as the QGIS plugin speaks to it. */
@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServeIT {
    private static final Path VILLAGE = ReleasePromiseIT.RELEASE.resolve("village.inp");
    private static final String DATE = "--as-of=2026-01-01";
    private static Process engine;

    private final List<String> stages = new ArrayList<>();

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        engine = Cli.process("serve").redirectErrorStream(true).start();
    }

    @AfterAll
    static void endsInTheMiddleOfItsWorkWhenItsInputCloses() throws Exception {
        send(Map.of("run", List.of("simulate", "--model=" + Cli.SAMPLE.resolve("town.inp"), "--duration=300d")));
        engine.getOutputStream().close();
        try {
            assertThat(engine.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(engine.inputReader().lines()).contains("{\"cancelled\":true}");
        } finally {
            engine.destroyForcibly();
        }
    }

    @Test
    void aKeptNetworkAnswersAsAFreshOneDoesAndAnyChangeIsSeen() throws IOException {
        Path model = Files.copy(VILLAGE, folder.resolve("café.inp"));
        List<String> burst = List.of("simulate", "--model=" + model, DATE, "--burst=D,30mm,01:00,1h", "--duration=4h");
        ask(List.of("simulate", "--model=" + model, DATE, "--draw=D,9L/s,00:30,1h", "--duration=2h"));
        assertThat(stages).contains("Reading the network");

        JsonObject kept = ask(burst).getAsJsonObject("result");
        assertThat(stages).doesNotContain("Reading the network");
        assertThat(kept).isEqualTo(Cli.json(burst));

        List<String> cleaned =
                Stream.concat(burst.stream(), Stream.of("--cleaned=2025-12-01")).toList();
        assertThat(ask(cleaned).get("result")).isEqualTo(Cli.json(cleaned)).isNotEqualTo(kept);

        // Of the same size and time as before.
        FileTime written = Files.getLastModifiedTime(model);
        Files.writeString(model, Files.readString(model).replace("250 80 90", "250 60 90"));
        Files.setLastModifiedTime(model, written);
        assertThat(ask(burst).get("result")).isEqualTo(Cli.json(burst)).isNotEqualTo(kept);
    }

    @Test
    void cancellingStopsOnlyTheQuestionUnderWay() throws IOException {
        Path out = folder.resolve("never.gpkg");
        send(Map.of("run", List.of("simulate", "--model=" + VILLAGE, "--duration=300d", "--out=" + out)));
        send(Map.of("cancel", true));

        assertThat(answer().has("cancelled")).isTrue();
        assertThat(out).doesNotExist();
        assertThat(ask(List.of("risk", "--model=" + VILLAGE, "--out=" + out))
                        .getAsJsonObject("result")
                        .getAsJsonArray("layers"))
                .extracting(layer -> layer.getAsJsonObject().get("name").getAsString())
                .containsExactly("risk", "accumulation");
    }

    @Test
    void refusalsNameTheFieldsOfADialog() throws IOException {
        Path mains = Files.writeString(folder.resolve("mains.csv"), "name,colour\na,red\n");

        assertThat(refusal("risk", "--pipes=" + mains, "--cycle=24h"))
                .isEqualTo("“Run length” needs “EPANET model”, without “EPANET results”.");
        assertThat(refusal("risk", "--limit=brown")).contains("“Turbidity limit”", "'brown'");
        assertThat(refusal("check", "--pipes=" + folder.resolve("a--model.shp")))
                .contains("a--model.shp");
        assertThat(ask(List.of("check", "--pipes=" + mains)).get("text").getAsString())
                .contains("Name one with “Material column”.");
        assertThat(refusal("ui")).startsWith("Ask for a job");
        send("not a question");
        assertThat(answer().has("error")).isTrue();
    }

    @Test
    void aPointFindsItsMainAndTheNearerJunction() throws IOException {
        JsonObject found = ask(List.of(
                        "inspect", "--model=" + VILLAGE, DATE, "--at=401150,300005", "--charts=" + folder))
                .getAsJsonObject("result");

        assertThat(found.get("pipe_id").getAsString()).isEqualTo("spur");
        assertThat(found.getAsJsonObject("node").get("id").getAsString()).isEqualTo("D");
        assertThat(folder.resolve("chart-4.png")).isNotEmptyFile();
        assertThat(found.get("figures"))
                .isEqualTo(Cli.json("inspect", "--model", VILLAGE, DATE, "--pipe-id=spur")
                        .get("figures"));
        assertThat(refusal("inspect", "--model=" + VILLAGE, "--at=-9000,0", "--within=50"))
                .contains("no main");
    }

    private String refusal(String... arguments) throws IOException {
        return ask(List.of(arguments)).get("error").getAsString();
    }

    private JsonObject ask(List<String> arguments) throws IOException {
        send(Map.of("run", arguments));
        return answer();
    }

    private JsonObject answer() throws IOException {
        stages.clear();
        while (true) {
            String line = engine.inputReader().readLine();
            JsonObject message =
                    line.startsWith("{") ? JsonParser.parseString(line).getAsJsonObject() : null;
            if (message != null && !message.has("stage")) {
                return message;
            }
            stages.add(message == null ? line : message.get("stage").getAsString());
        }
    }

    private static void send(Object message) throws IOException {
        engine.getOutputStream().write((new Gson().toJson(message) + "\n").getBytes(UTF_8));
        engine.getOutputStream().flush();
    }
}
