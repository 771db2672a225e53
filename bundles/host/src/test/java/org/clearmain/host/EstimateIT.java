package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clearmain.testing.Finished;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EstimateIT {
    private static final List<Object> TOWN = List.of(
            "--pipes", Cli.SAMPLE.resolve("pipes.shp"),
            "--sources", Cli.SAMPLE.resolve("sources.shp"),
            "--customers", Cli.SAMPLE.resolve("customers.shp"),
            "--valves", Cli.SAMPLE.resolve("valves.shp"),
            "--population", 24_000);

    @TempDir
    Path folder;

    private static List<String> warnings(JsonObject summary) {
        return summary.getAsJsonArray("problems").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(problem -> !problem.get("severity").getAsString().equals("info"))
                .map(problem -> problem.get("code").getAsString() + " " + problem.get("count"))
                .toList();
    }

    @Test
    void theWrittenModelGivesWhatTheEstimateDoes() {
        Path model = folder.resolve("town.inp");
        JsonObject built = Cli.json("estimate", TOWN, "--out", model);
        assertThat(built.get("demand_lps").getAsDouble()).isCloseTo(24_000 * 150 / 86_400.0, within(1e-9));
        assertThat(Cli.column(
                        folder.resolve("town_notes.gpkg"), "SELECT kind FROM estimate_notes WHERE kind != 'near_miss'"))
                .containsExactly("feed", "feed");
        Path direct = folder.resolve("direct.gpkg");
        Path through = folder.resolve("through.gpkg");
        assertThat(warnings(Cli.json("risk", TOWN, "--out", direct))).containsExactly("estimated 1");
        Cli.json("risk", TOWN.subList(0, 2), "--model", model, "--out", through);
        String figures = "SELECT pipe_id, link_id, q_peak, ntu_event FROM risk";
        assertThat(Cli.query(through, figures)).hasSize(1015).isEqualTo(Cli.query(direct, figures));
        assertThat(Cli.column(direct, "SELECT DISTINCT basis FROM risk")).containsExactly("estimated");
    }

    @Test
    void anEventIsSolvedOnTheEstimate() throws IOException {
        Path out = folder.resolve("event.gpkg");
        Path report = folder.resolve("event.html");
        Cli.json(
                "simulate",
                TOWN,
                "--draw",
                "J300,12L/s,01:00,30min",
                "--duration",
                "3h",
                "--out",
                out,
                "--report",
                report);
        assertThat((Double) Cli.column(out, "SELECT max(peak_ntu) FROM event_pipes WHERE basis = 'estimated'")
                        .get(0))
                .isGreaterThan(1);
        assertThat(Files.readString(report)).contains("pressures are nominal");
    }

    @Test
    void kitchenerIsMappedWholeAndItsModelAloneIsNoAllClear() throws IOException {
        Path data = Outside.shared("data/kitchener");
        List<Object> risk = List.of("risk", "--pipes", data.resolve("water_mains.shp"), "--as-of", "2026-01-01");
        List<Object> model =
                List.of("--model", data.resolve("model.inp"), "--links", data.resolve("link_to_asset.csv"));
        Path alone = folder.resolve("alone.gpkg");
        Path filled = folder.resolve("filled.gpkg");
        Path report = folder.resolve("alone.html");
        assertThat(Cli.json(risk).get("unassessed_share").getAsDouble()).isLessThan(0.02);
        Finished run = Cli.run(risk, model, "--out", alone, "--report", report);
        assertThat(run.out()).contains("no all-clear", "--estimate");
        assertThat(run.err()).containsOnlyOnce("no flow is known for 2,573 mains");
        assertThat(Files.readString(report)).contains("in the 13% assessed", "no all-clear");
        assertThat(Cli.json(risk, model, "--estimate", "--out", filled)
                        .get("unassessed_share")
                        .getAsDouble())
                .isLessThan(0.02);
        String figures = "SELECT pipe_id, link_id, q_peak, ntu_event, q_safe, score FROM risk WHERE basis = 'model'";
        assertThat(Cli.query(filled, figures)).hasSize(391).isEqualTo(Cli.query(alone, figures));
    }

    /** Two streets in a row, of which the model has the first. Each is 1 km long, and the estimate gives each 1 L/s. */
    @Test
    void mainsThatAModelHasAreNotCountedAgainInTheEstimateBesideIt() throws IOException {
        Path mains = Files.writeString(folder.resolve("mains.csv"), """
                pipe_id,material,diam_mm,wkt
                a,CI,150,"LINESTRING (400000 300000, 400500 300000)"
                b,CI,150,"LINESTRING (400500 300000, 401000 300000)"
                c,CI,100,"LINESTRING (401000 300000, 402000 300000)"
                """);
        Path model = Files.writeString(folder.resolve("model.inp"), """
                [RESERVOIRS]
                R 50
                [JUNCTIONS]
                A 0 0.5
                B 0 0.5
                [PIPES]
                a R A 500 150 100
                b A B 500 150 100
                [OPTIONS]
                Units LPS
                [TIMES]
                Duration 24
                [COORDINATES]
                R 400000 300000
                A 400500 300000
                B 401000 300000
                """);
        List<Object> both = List.of(
                "--pipes",
                mains,
                "--crs",
                "EPSG:27700",
                "--model",
                model,
                "--estimate",
                "--demand",
                "2L/s",
                "--per-head",
                100,
                "--burst-rate",
                100);
        Path out = folder.resolve("out.gpkg");

        JsonObject impact = Cli.json("impact", both, "--incidents", "burst", "--times", "08:00", "--out", out);

        assertThat(impact.get("problems").toString()).doesNotContain("unlisted_links");
        assertThat(Cli.run("impact", both, "--times", "08:00").out()).startsWith("On partly estimated flows, ");
        assertThat(Cli.column(out, "SELECT pipe_id FROM impact")).containsExactly("a", "b", "c");
        assertThat((Double)
                        Cli.column(out, "SELECT sum(rate_yr) FROM incidents").get(0))
                .isCloseTo(2, within(0.01));
        // The junction where the two meet keeps its share of the last modelled main: a quarter of a litre a second.
        assertThat(impact.get("people").getAsDouble()).isCloseTo(2.25 * 86_400 / 100, within(5.0));
    }

    @Test
    void optionsThatWouldDoNothingAreRefused() {
        List<Object> pipes = TOWN.subList(0, 2);
        assertThat(Cli.refusal("risk", pipes, "--model", Cli.SAMPLE.resolve("town.inp"), "--demand", "3ML/d"))
                .contains("Add --estimate");
        assertThat(Cli.refusal("risk", TOWN, "--demand", "3ML/d")).contains("not both");
        assertThat(Cli.refusal("risk", pipes, "--valve-field", "state=x")).contains("needs --valves");
        assertThat(Cli.refusal("estimate", pipes, "--out", folder.resolve("town.gpkg")))
                .contains(".inp");
    }
}
