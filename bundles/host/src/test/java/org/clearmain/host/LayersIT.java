package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every layer that the commands write, in one file, as a GIS finds it. */
class LayersIT {
    private static final Path VILLAGE = ReleasePromiseIT.RELEASE;

    /** The inventory's own. */
    private static final String NOT_OURS = "('fid', 'geom', 'id', 'diam_mm', 'material', 'installed')";

    @TempDir
    static Path folder;

    private static Path out;

    @BeforeAll
    static void runEveryCommand() throws IOException {
        out = folder.resolve("all.gpkg");
        // One main has markup for a name, and one is far from the model.
        Path mains = Files.writeString(
                folder.resolve("mains.geojson"),
                Files.readString(VILLAGE.resolve("mains.geojson"))
                        .replace("\"feed\"", "\"<i>feed&\"")
                        .replace("\"south\"", "\"stray\"")
                        .replace("[400950, 300000]]", "[409000, 309000]]"));
        Path contacts = Files.writeString(folder.resolve("contacts.csv"), "ref,date,x,y\n1,2024-01-01,400900,300250\n");
        List<Object> study =
                List.of("--pipes", mains, "--model", VILLAGE.resolve("village.inp"), "--as-of", "2026-06-01");
        Cli.json("estimate", "--pipes", mains, "--out", folder.resolve("estimated.inp"), "--notes", out);
        Cli.json("risk", study, "--out", folder.resolve("all.shp"));
        for (List<?> command : List.of(
                List.of("risk"),
                List.of("risk"),
                List.of("simulate", "--burst", "B,20mm,07:00,1h"),
                List.of("impact", "--contacts", contacts),
                List.of("plan", "--years", 1, "--jobs-per-year", 2),
                List.of("learn", "--suggest", 2),
                List.of("sediment", "--duration", "1d"))) {
            Cli.json(command, study, "--out", out);
        }
    }

    @Test
    void everyFieldHasAnAliasAndADescription() {
        assertThat(Cli.column(out, "SELECT DISTINCT table_name FROM gpkg_data_columns"))
                .hasSize(19);
        assertThat(Cli.column(
                        out,
                        "SELECT c.table_name || '.' || f.name FROM gpkg_contents c, pragma_table_info(c.table_name) f"
                                + " WHERE c.table_name != 'layer_styles' AND f.name NOT IN " + NOT_OURS
                                + " AND NOT EXISTS (SELECT 1 FROM gpkg_data_columns d WHERE d.table_name = c.table_name"
                                + " AND d.column_name = f.name AND d.title != '' AND d.description != '')"))
                .as("fields that layers.txt lacks")
                .isEmpty();
        assertThat(Cli.column(out, "SELECT id FROM gpkg_metadata")).hasSize(19);
        Cli.validate(out);
    }

    @Test
    void codesHaveWordsAndNumbersHaveNeitherNoiseNorIdleDigits() {
        for (Map<String, Object> field :
                Cli.query(out, "SELECT * FROM gpkg_data_columns WHERE table_name != 'wall_state'")) {
            String name = field.get("table_name") + "." + field.get("column_name");
            List<Object> values = Cli.column(
                    out,
                    "SELECT DISTINCT " + name + " FROM " + field.get("table_name") + " WHERE " + name + " NOT NULL");
            if (field.get("constraint_name") instanceof String codes) {
                assertThat(Cli.column(
                                out,
                                "SELECT value FROM gpkg_data_column_constraints WHERE constraint_name = '" + codes
                                        + "'"))
                        .as(name)
                        .containsAll(values.stream().map(Object::toString).toList());
            }
            for (Object value : values) {
                if (value instanceof Double number && number != 0) {
                    assertThat(Math.abs(number)).as(name).isGreaterThanOrEqualTo(1e-8);
                    assertThat(BigDecimal.valueOf(number).stripTrailingZeros().precision())
                            .as(name)
                            .isLessThanOrEqualTo(name.endsWith(".fill") ? 9 : 6);
                }
            }
        }
    }

    @Test
    void eachQuestionHasOneStyleAndTheLeastSafeFlowIsRed() throws IOException {
        assertThat(Cli.column(out, "SELECT styleName FROM layer_styles WHERE f_table_name = 'risk'"))
                .startsWith("Clearmain", "Chance of going over the limit", "Safe flow")
                .doesNotHaveDuplicates();
        assertThat(Cli.column(out, "SELECT styleName FROM layer_styles WHERE length(styleName) > 30"))
                .isEmpty();
        assertThat(Cli.column(out, "SELECT styleSLD FROM layer_styles WHERE styleName = 'Safe flow'"))
                .singleElement()
                .asString()
                .containsSubsequence("Up to 2 L/s", "#8c0d25", "Over 25 L/s", "#2c7bb6");
        assertThat(folder.resolve("all_risk_safe_flow.qml")).content().contains("q_safe");
    }

    @Test
    @Tag("outside")
    void qgisShowsWordsAndDrawsTheSldAsItDoesTheQml() throws IOException {
        List<Object> sources = new ArrayList<>(List.of(folder.resolve("all_risk.shp"), folder.resolve("all_risk.sld")));
        List<String> names = new ArrayList<>(List.of("shapefile"));
        for (Map<String, Object> style :
                Cli.query(out, "SELECT * FROM layer_styles WHERE useAsDefault AND f_table_name != 'problems'")) {
            String name = (String) style.get("f_table_name");
            names.add(name);
            sources.add(out + "|layername=" + name);
            sources.add(Files.writeString(folder.resolve(name + ".sld"), (String) style.get("styleSLD")));
        }

        List<JsonObject> layers = Cli.qgis("described.py", sources.toArray())
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();

        assertThat(layers).hasSameSizeAs(names).allSatisfy(layer -> {
            assertThat(layer.get("sld")).isEqualTo(layer.get("qml"));
            assertThat(layer.get("tip").getAsString()).startsWith("<b>").doesNotContain("[%", "NULL", "<i>");
        });
        for (String name : List.of("shapefile", "risk")) {
            JsonObject risk = layers.get(names.indexOf(name));
            assertThat(risk.getAsJsonObject("qml").keySet()).contains("#b4b4b4").hasSizeGreaterThan(1);
            assertThat(risk.getAsJsonObject("aliases").get("q_peak").getAsString())
                    .isEqualTo("Peak flow (L/s)");
            assertThat(risk.get("abstract").getAsString()).contains("The highest flow of an ordinary day");
            assertThat(risk.get("tip").getAsString())
                    .contains("Main &lt;i>feed&amp;", "Material: Unlined iron or steel")
                    .containsPattern("Turbidity \\(NTU\\): \\d+\\.\\d\\s");
        }
        assertThat(layers.get(names.indexOf("jobs")).get("label").getAsString()).isEqualTo("1");
    }
}
