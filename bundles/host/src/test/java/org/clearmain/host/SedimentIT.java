package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.clearmain.testing.Finished;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loose particles, through the command line. */
class SedimentIT {
    @TempDir
    Path folder;

    @Test
    void theLayerHoldsThePapersFiguresForTheReferenceShears() throws IOException {
        Path out = folder.resolve("net3.gpkg");
        JsonObject summary = Cli.json(
                "sediment",
                "--model",
                Outside.shared("data/models/Net3.inp"),
                "--particle",
                "10um",
                "--density",
                1100,
                "--out",
                out);
        List<String[]> reference = Files.readAllLines(Outside.shared("reference/net3-risk.csv")).stream()
                .map(line -> line.split(","))
                .toList();
        int shearColumn = List.of(reference.get(0)).indexOf("tau_peak");
        Map<String, Double> shears = reference.stream()
                .skip(1)
                .collect(Collectors.toMap(row -> row[0], row -> Double.valueOf(row[shearColumn])));
        double settling = 9.81 * 0.1 * 1e-10 / (18 * 1.306e-6);

        assertThat(Cli.query(out, "SELECT * FROM sediment WHERE tau_peak > 1e-3"))
                .hasSizeGreaterThan(100)
                .allSatisfy(row -> {
                    double shear = shears.get(row.get("pipe_id"));
                    double shields = shear / (100 * 9.81 * 10e-6);
                    assertThat((Double) row.get("u_settle")).isCloseTo(settling, withinPercentage(Cli.ROUNDING));
                    assertThat((Double) row.get("shields")).isCloseTo(shields, withinPercentage(1));
                    assertThat((Double) row.get("rouse"))
                            .isCloseTo(settling / (0.4 * Math.sqrt(shear / 1000)), withinPercentage(1));
                    assertThat(row.get("regime"))
                            .isEqualTo(shields > 10 ? "resuspension" : shields > 1 ? "bed_load" : "settling");
                });
        assertThat(Cli.column(out, "SELECT DISTINCT round(h_settle + h_bed_load + h_resusp, 3) FROM sediment"))
                .containsExactly(24.0);
        assertThat((Double) Cli.column(out, "SELECT sum(deposit_g) / 1000 FROM sediment")
                        .get(0))
                .isPositive()
                .isCloseTo(summary.get("deposited_kg").getAsDouble(), withinPercentage(Cli.ROUNDING));
        assertThat(summary.get("mass_error").getAsDouble()).isLessThan(1e-9);
        assertThat(Cli.column(out, "SELECT f_table_name FROM layer_styles WHERE useAsDefault"))
                .contains("sediment");
    }

    @Test
    void aRealInventoryKeepsEveryMainAndGetsAReport() throws IOException {
        Path data = Outside.shared("data/kitchener");
        Path out = folder.resolve("k.gpkg");
        Path report = folder.resolve("k.html");
        JsonObject summary = Cli.json(
                "sediment",
                "--pipes",
                data.resolve("water_mains.shp"),
                "--model",
                data.resolve("model.inp"),
                "--links",
                data.resolve("link_to_asset.csv"),
                "--preset",
                "dutch",
                "--thresholds",
                "velocity",
                "--duration",
                "1w",
                "--out",
                out,
                "--report",
                report);

        assertThat(Cli.column(
                        out, "SELECT status || ' ' || count(*) || ' ' || count(deposit) FROM sediment GROUP BY status"))
                .containsExactly("no_hydraulics 2573 0", "ok 391 391");
        assertThat(
                        Cli.column(
                                out,
                                "SELECT pipe_id FROM sediment WHERE (v_peak > 0.2) <> (regime = 'resuspension') OR (v_peak > 0.07) = (regime = 'settling')"))
                .isEmpty();
        assertThat(summary.getAsJsonArray("classes")).hasSize(3);
        assertThat(summary.get("mass_error").getAsDouble()).isLessThan(1e-9);
        assertThat(Files.readString(report))
                .contains("no field validation", "Stretches with most deposit", "6 µm, 1150 kg/m³");
    }

    @Test
    void theOptionsOfRiskAreTakenAndSaidToHaveNoEffect() {
        Finished run = Cli.run(
                "sediment",
                "--model",
                Outside.shared("data/models/Net1.inp"),
                "--alpha",
                0.6,
                "--as-of",
                "2026-01-01",
                "--out",
                folder.resolve("net1.shp"));

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.err()).contains("no effect on loose particles");
        assertThat(folder.resolve("net1_sediment.shp")).exists();
        assertThat(folder.resolve("net1_sediment.qml")).exists();
    }

    @Test
    void badInputIsRefusedAndNothingIsWritten() {
        List<Object> run = List.of(
                "sediment", "--model", Outside.shared("data/models/Net1.inp"), "--out", folder.resolve("no.gpkg"));

        assertThat(Cli.refusal(run, "--particle", "10")).contains("has no unit");
        assertThat(Cli.refusal(run, "--density", "900")).contains("more than water's");
        assertThat(Cli.refusal(run, "--particle", "5um:30%,10um")).contains("share");
        assertThat(Cli.refusal(run, "--preset", "uk", "--density", 1200)).contains("--preset");
        assertThat(Cli.refusal(run, "--source", "nowhere,1mg/L")).contains("'nowhere' is not a node");
        assertThat(Cli.refusal(run, "--moves-at", 5, "--lifts-at", 2)).contains("at least as high");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theSummarySaysWhatEnteredAndWarnsOfSharesThatDoNotAddUp() {
        var result = Cli.run(
                "sediment",
                "--model",
                Outside.shared("data/models/Net1.inp"),
                "--out",
                folder.resolve("out.gpkg"),
                Typed.words("--duration 1d --source 9,5mg/L --particle 10um:70%,30um:70%"));
        assertThat(result.out()).contains("5 mg/L from 9");
        assertThat(result.err()).contains("add up to 140%");
    }
}
