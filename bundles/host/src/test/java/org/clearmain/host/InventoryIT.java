package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is understood of an inventory reaches every command and output. */
class InventoryIT {
    @TempDir
    Path folder;

    private static List<String> codes(JsonObject summary) {
        return summary.getAsJsonArray("problems").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(problem -> problem.get("code").getAsString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            risk                                 | risk
            simulate --draw C,5L/s,07:00,1h      | event_pipes
            sediment                             | sediment
            plan                                 |
            """)
    void everyCommandLeavesOutAnAbandonedMainAndSaysSoOnce(String command, String layer) throws IOException {
        Path data = Outside.shared("cases/inventory/abandoned-takes-link");
        Path out = folder.resolve("out.gpkg");
        Path report = folder.resolve("report.html");
        JsonObject summary = Cli.json(
                List.of(command.split(" ")),
                "--pipes",
                data.resolve("mains.geojson"),
                "--model",
                data.resolve("model.inp"),
                "--out",
                out,
                "--report",
                report);
        assertThat(codes(summary)).containsOnlyOnce("not_in_service").doesNotContain("no_hydraulics", "not_planned");
        assertThat(Files.readString(report)).contains("Not in service");
        if (layer != null) {
            assertThat(Cli.column(out, "SELECT status FROM " + layer)).containsExactly("not_in_service", "ok", "ok");
        }
    }

    @Test
    void mainsWithNoShapesAreRankedAsIfDrawnAndTheirLengthsAreSaidToBeUnknown() throws IOException {
        Path bare = Files.writeString(folder.resolve("bare.csv"), """
                id,diameter_mm,q
                A,100,1.5
                B,150,4
                """);
        Path drawn = Files.writeString(folder.resolve("drawn.csv"), """
                id,diameter_mm,q,wkt
                A,100,1.5,"LINESTRING (1000 0, 1900 0)"
                B,150,4,"LINESTRING (1000 0, 1002 0)"
                """);
        Path bareOut = folder.resolve("bare.gpkg");
        Path drawnOut = folder.resolve("drawn.gpkg");
        String figures = "SELECT ntu_event || ' ' || risk_class || ' ' || rank FROM risk";

        assertThat(codes(Cli.json("risk", "--pipes", bare, "--flow-field", "q", "--out", bareOut)))
                .containsOnlyOnce("no_lengths");
        assertThat(codes(Cli.json("risk", "--pipes", drawn, "--flow-field", "q", "--out", drawnOut)))
                .doesNotContain("no_lengths");
        assertThat(Cli.column(bareOut, figures)).doesNotContainNull().isEqualTo(Cli.column(drawnOut, figures));
    }

    @Test
    void theLastFlushIsTakenAndNotTheZone() {
        Path out = folder.resolve("out.gpkg");
        Cli.json(
                "risk",
                "--pipes",
                Outside.shared("cases/inventory/cleaning-zone-as-date/mains.geojson"),
                "--flow-field",
                "q",
                "--as-of",
                "2026-12-23",
                "--out",
                out);
        assertThat((Double) Cli.column(out, "SELECT ntu_event FROM risk WHERE pipe_id = 'M0'")
                        .get(0))
                .isCloseTo(1.13, within(0.005));
    }

    @Test
    void kitchenersSpellingsCanBeCorrectedAndItsBoresAreQuestioned() throws IOException {
        Path data = Outside.shared("data/kitchener");
        Path spellings = folder.resolve("spellings.csv");
        List<Object> check = List.of("check", "--pipes", data.resolve("water_mains.shp"));
        JsonObject first = Cli.json(check, "--model", data.resolve("model.inp"), "--materials-out", spellings);
        assertThat(codes(first)).doesNotHaveDuplicates().contains("ductile_lined", "unknown_material");
        assertThat(first.get("problems").toString()).contains("50 mm or more below the recorded size in 391 of 391");
        assertThat(Cli.json(check, "--materials", spellings).get("materials")).isEqualTo(first.get("materials"));
        assertThat(Cli.refusal(check, "--materials", spellings, "--materials-out", spellings))
                .contains("spellings.csv");

        Files.writeString(spellings, Files.readString(spellings).replace("UNKNOWN,unknown", "UNKNOWN,plastic"));
        assertThat(Cli.json(check, "--materials", spellings).get("materials").toString())
                .contains("\"XXX - UNKNOWN\",\"mat_class\":\"plastic\"");
    }
}
