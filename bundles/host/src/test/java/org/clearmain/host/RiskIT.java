package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The main job, through the command line. */
class RiskIT {
    private static final List<Object> TOWN =
            List.of("risk", "--pipes", Cli.SAMPLE.resolve("pipes.shp"), "--model", Cli.SAMPLE.resolve("town.inp"));

    @TempDir
    Path folder;

    @Test
    void kitchenerGivesEveryMainOnceAndAssessesThoseInTheTable() {
        Path data = Outside.shared("data/kitchener");
        Path out = folder.resolve("k.gpkg");
        Cli.json(
                "risk",
                "--pipes",
                data.resolve("water_mains.shp"),
                "--model",
                data.resolve("model.inp"),
                "--links",
                data.resolve("link_to_asset.csv"),
                "--out",
                out);
        for (String layer : List.of("risk", "accumulation")) {
            assertThat(Cli.column(
                            out, "SELECT status || ' ' || count(DISTINCT pipe_id) FROM " + layer + " GROUP BY status"))
                    .containsExactly("no_hydraulics 2573", "ok 391");
        }
        assertThat(Cli.column(
                        out,
                        "SELECT DISTINCT coalesce(ntu_event, risk_class, rank, q_peak) FROM risk WHERE status <> 'ok'"))
                .containsOnlyNulls();
        assertThat(Cli.column(out, "SELECT DISTINCT STATUS_1 FROM risk")).contains("ACTIVE");
        assertThat(Cli.column(out, "SELECT srs_id FROM gpkg_geometry_columns")).containsOnly(26917);
        assertThat(Cli.column(out, "SELECT rtreecheck('rtree_risk_geom')")).containsExactly("ok");
        assertThat(Cli.column(out, "SELECT count(*) FROM rtree_risk_geom")).containsExactly(2964);
        assertThat(Cli.column(out, "SELECT inputs FROM runs").get(0).toString()).contains("model.inp\":\"sha256:");
        Cli.validate(out);
    }

    @Test
    void theLayersHoldTheReferenceFiguresInTheirOwnUnits() throws IOException {
        Path out = folder.resolve("net3.gpkg");
        Cli.json(
                "risk",
                "--model",
                Outside.shared("data/models/Net3.inp"),
                "--alpha",
                0.6,
                "--beta-e",
                "5e-4",
                "--accumulation",
                "1.5y",
                "--as-of",
                "2026-04-11",
                "--cleaned",
                "2026-01-01",
                "--out",
                out);
        List<String> table = Files.readAllLines(Outside.shared("reference/net3-risk-cleaned.csv"));
        String[] fields = table.get(0).split(",");
        double[] floors = {0, 0.01, 1e-4, 1e-4, 0.005, 0.01, 0.001, 0.1};
        Map<Object, Map<String, Object>> rows =
                Cli.query(out, "SELECT r.*, stored_m2 FROM risk r JOIN accumulation USING (pipe_id)").stream()
                        .collect(Collectors.toMap(row -> row.get("pipe_id"), row -> row));
        assertThat(rows).hasSize(table.size() - 1);
        for (String line : table.subList(1, table.size())) {
            String[] cells = line.split(",", -1);
            for (int i = 1; i < fields.length; i++) {
                Double found = (Double) rows.get(cells[0]).get(fields[i]);
                if (cells[i].isEmpty()) {
                    assertThat(found).isNull();
                } else {
                    double expected = Double.parseDouble(cells[i]);
                    assertThat(found)
                            .as(cells[0] + " " + fields[i])
                            .isCloseTo(expected, within(Math.max(floors[i], expected / 100)));
                }
            }
        }
    }

    @Test
    void theDemoShowsAllFiveClassesAndQgisOpensItClassified() throws IOException {
        Cli.json("demo", "--out", folder);
        Path out = folder.resolve("town.gpkg");
        assertThat(Cli.column(out, "SELECT DISTINCT risk_class FROM risk ORDER BY 1"))
                .containsExactly(1, 2, 3, 4, 5);
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains(
                        "Stretches to look at first",
                        "Length of main by material",
                        "Assumptions",
                        "not a calibration",
                        "default-src &#x27;none&#x27;")
                .doesNotContainPattern("<(script|link|img)[^>]*(src|href)=\"(?!data:)");
        Cli.validate(out);
        Cli.json(TOWN, "--out", folder.resolve("town.shp"));
        String drawn =
                Cli.column(out, "SELECT count(*) FROM risk GROUP BY risk_class").toString();
        List<String> layers = Cli.qgis(
                        "classes.py",
                        out + "|layername=risk",
                        folder.resolve("town_risk.shp"),
                        out + "|layername=accumulation",
                        folder.resolve("town_accumulation.shp"))
                .lines()
                .toList();
        assertThat(layers.get(0))
                .contains("categorizedSymbol", "Very high: over 20 NTU", "Not assessed", drawn)
                .isEqualTo(layers.get(1));
        String stored = Cli.column(
                        out,
                        "SELECT count(*) FROM accumulation GROUP BY (stored_m2 > .1) + (stored_m2 > .25) + (stored_m2 > .5) + (stored_m2 > 1)")
                .toString();
        assertThat(layers.get(2)).contains("RuleRenderer", "NTU·m", stored).isEqualTo(layers.get(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpkg", "shp"})
    void goingOnFromAnEarlierOutputEqualsOneLongRun(String format) {
        Path early = folder.resolve("early." + format);
        Cli.json(TOWN, "--cleaned", "2026-01-01", "--as-of", "2026-03-01", "--out", early);
        Cli.json(TOWN, "--state", early, "--as-of", "2026-09-01", "--out", folder.resolve("resumed.gpkg"));
        Cli.json(TOWN, "--cleaned", "2026-01-01", "--as-of", "2026-09-01", "--out", folder.resolve("whole.gpkg"));
        List<Object> resumed = Cli.column(folder.resolve("resumed.gpkg"), "SELECT ntu_event FROM risk");
        List<Object> whole = Cli.column(folder.resolve("whole.gpkg"), "SELECT ntu_event FROM risk");
        assertThat(whole).hasSizeGreaterThan(900);
        for (int i = 0; i < whole.size(); i++) {
            assertThat((Double) resumed.get(i)).isCloseTo((Double) whole.get(i), within(1e-8));
        }
        assertThat(Cli.refusal(TOWN, "--state", early, "--as-of", "2026-02-01")).contains("cannot go back in time");
    }

    @Test
    void writingIntoTheSourceLeavesTheRestAsItWas() throws IOException {
        Path file = Files.copy(Outside.shared("data/qgis/heights-network.gpkg"), folder.resolve("own.gpkg"));
        file.toFile().setWritable(true);
        Function<String, List<String>> dump = sql -> Cli.query(file, sql).stream()
                .map(row -> Arrays.deepToString(row.values().toArray()))
                .toList();
        List<String> schema = dump.apply("SELECT sql FROM sqlite_master");
        List<String> pipes = dump.apply("SELECT * FROM pipes");
        for (int run = 0; run < 2; run++) {
            Cli.json("risk", "--pipes", file, "--flow-field", "roughness", "--flow-unit", "L/min", "--out", file);
        }
        assertThat(dump.apply("SELECT sql FROM sqlite_master")).containsAll(schema);
        assertThat(dump.apply("SELECT * FROM pipes")).isEqualTo(pipes);
        assertThat(Cli.column(file, "SELECT count(*) FROM risk UNION ALL SELECT count(*) FROM runs"))
                .containsExactly(9, 1);
        assertThat(Cli.column(file, "SELECT f_table_name FROM layer_styles WHERE useAsDefault"))
                .containsOnlyOnce("risk", "accumulation");
    }

    @Test
    void badInputIsNamedAndLeavesNothingBehind() throws IOException {
        List<Object> out = List.of("--out", folder.resolve("x.gpkg"), "--report", folder.resolve("x.html"));
        assertThat(Cli.refusal("risk", out)).contains("source of hydraulics");
        assertThat(Cli.refusal("risk", "--model", "none.inp", out)).contains("none.inp does not exist");
        assertThat(Cli.refusal(TOWN, "--field", "diameter=SIZE", out)).contains("no column called 'SIZE'");
        assertThat(Cli.refusal(TOWN, "--field", "size=diameter", out)).contains("The roles are");
        assertThat(Cli.refusal(TOWN, "--where", "material = ", out)).contains("not ECQL");
        assertThat(Cli.refusal(TOWN, "--where", "colour = 'red'", out)).contains("no column called 'colour'");
        assertThat(Cli.refusal(TOWN, "--event", "fast", out)).contains("+0.35m/s");
        assertThat(Cli.refusal(TOWN, "--event-duration", "15", out)).contains("--event-duration", "no unit");
        assertThat(Cli.refusal(TOWN, "--as-of", "1/2/2026", out)).contains("--as-of", "2026-03-31");
        assertThat(Cli.refusal(TOWN, "--alpha", "-1", out)).contains("alpha must be more than 0");
        assertThat(Cli.refusal(TOWN, "--profile", "flat", out)).contains("--profile needs --flow-field");
        assertThat(Cli.refusal(TOWN, "--out", folder.resolve("x.xlsx"))).contains(".gpkg or .shp");
        assertThat(Cli.refusal("rsik")).contains("rsik", "--help");
        assertThat(folder).isEmptyDirectory();
        Path other = Files.writeString(folder.resolve("notes.gpkg"), "my notes");
        assertThat(Cli.refusal(TOWN, "--out", other)).contains("not a GeoPackage");
        assertThat(other).hasContent("my notes");
    }

    @Test
    void aFilterMayUseFunctionsAndAnyCase() {
        JsonObject all = Cli.json(TOWN, "--out", folder.resolve("all.gpkg"));
        Object expected = Cli.column(
                        folder.resolve("all.gpkg"),
                        "SELECT count(*) FROM risk WHERE lower(material) = 'cast iron' AND laid < '1930-01-01'")
                .get(0);
        JsonObject some = Cli.json(TOWN, "--where", "strToLowerCase(MATERIAL) = 'cast iron' AND laid < '1930-01-01'");
        assertThat(some.get("pipes").getAsInt())
                .isEqualTo(expected)
                .isBetween(1, all.get("pipes").getAsInt() - 1);
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        List<String> commands = Cli.run("--help")
                .out()
                .lines()
                .filter(line -> line.matches("  [a-z].*"))
                .map(line -> line.strip().split(" ")[0])
                .toList();
        assertThat(commands).contains("demo", "check", "risk");
        commands.forEach(
                command -> assertThat(Cli.run(command, "--help").out()).contains("Example", "clearmain " + command));
        assertThat(Cli.run("--version").out()).matches("Clearmain \\d+\\.\\d+\\.\\d+\\s*");
    }
}
