package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.clearmain.testing.Finished;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A valve's movement, through the command line. */
class TransientIT {
    /** The main of Naser, Karney and Boxall. */
    private static final List<Object> MAIN = List.of(
            "transient",
            "--diameter",
            "65mm",
            "--roughness",
            "5.5mm",
            "--length",
            "1600m",
            "--head",
            "64m",
            "--wave-speed",
            "571m/s");

    private static final List<Object> OPENING = List.of(MAIN, "--initial-flow", "0.2L/s", "--valve", "0.00152");

    @TempDir
    Path folder;

    @Test
    void theTableHoldsThePapersCaseInItsOwnUnits() throws IOException {
        Path out = folder.resolve("surge.csv");
        JsonObject summary = Cli.json(OPENING, "--duration", "30s", "--out", out);
        List<double[]> rows = rows(out);
        double[] peak = Collections.max(rows, Comparator.comparingDouble(row -> row[1]));
        double[] last = rows.get(rows.size() - 1);

        assertThat(Files.readAllLines(out).get(0)).isEqualTo("time,flow_mid,head_mid,shear_mid,turbidity");
        assertThat(peak[0]).isCloseTo(4.2, within(0.05));
        assertThat(peak[1]).isCloseTo(2.58, within(0.01));
        assertThat(Arrays.copyOf(last, 3)).containsExactly(new double[] {30, 2.398, 33.2}, within(0.06));
        assertThat(last[3]).isCloseTo(9810 * 0.065 / 4 * (64 - 33.2) / 800, withinPercentage(0.5));
        assertThat(summary.get("mass_error").getAsDouble()).isLessThan(1e-9);
    }

    @Test
    void poddsFollowsItsClosedForm() throws IOException {
        Path out = folder.resolve("podds.csv");
        Cli.json(
                OPENING,
                "--duration",
                "10min",
                "--grid",
                40,
                "--report-step",
                "1min",
                "--law",
                "podds",
                "--coefficient",
                "k=-0.5,p=1e-4,n=2,tau_s=1",
                "--out",
                out);
        double excess = 9810 * 0.065 / 4 * (64 - 33.2) / 800 - 1;
        double left = 1 / (1 / excess + 1e-4 * 600 / 0.5);

        assertThat(rows(out)).hasSize(11);
        assertThat(rows(out).get(10)[4]).isCloseTo(4 / 0.065 * 0.5 * (excess - left), withinPercentage(1));
    }

    @Test
    void theSurgeStripsAWallThatTheFinalFlowWouldLeave() {
        List<Object> run = List.of(OPENING, "--duration", "20s", "--grid", 40);

        // The first wave adds g ΔH/a, about 1 m/s, and so draws 3.5 L/s at the valve. The final flow is 2.4.
        assertThat(Cli.json(run, "--usual-flow", "3L/s").get("peak_ntu").getAsDouble())
                .isGreaterThan(0.01);
        assertThat(Cli.json(run, "--usual-flow", "4L/s").get("peak_ntu").getAsDouble())
                .isLessThan(1e-4);
    }

    @Test
    void equalBandsComeCloseToTheExactWall() {
        List<Object> run = List.of(OPENING, "--duration", "5min", "--grid", 20);

        assertThat(Cli.json(run, "--bands", 200).get("released").getAsDouble())
                .isCloseTo(Cli.json(run).get("released").getAsDouble(), withinPercentage(1));
    }

    @Test
    void theReportSetsAllThreeModelsSideBySide() throws IOException {
        Path report = folder.resolve("surge.html");
        JsonObject summary =
                Cli.json(OPENING, "--duration", "20s", "--grid", "20x20", "--dimensions", 2, "--report", report);

        assertThat(summary.get("problems").toString()).contains("friction_differs");
        assertThat(Files.readString(report))
                .contains("<td>Steady flow</td>", "<td>1-D</td>", "<td>2-D</td>", "data:image/png");
    }

    @Test
    void aSlammedValveWarnsOfVapourPressure() {
        Finished run = Cli.run(
                "transient",
                "--diameter",
                "300mm",
                "--roughness",
                "0.1mm",
                "--length",
                "1km",
                "--head",
                "30m",
                "--initial-flow",
                "70L/s",
                "--valve",
                0,
                "--duration",
                "5s");

        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("vapour pressure", "--wave-speed");
    }

    @Test
    void badInputIsRefusedAndNothingIsWritten() {
        List<Object> brief = List.of("--duration", "1s", "--out", folder.resolve("no.csv"));

        assertThat(Cli.refusal(OPENING, brief, "--dimensions", 3)).contains("1 or 2");
        assertThat(Cli.refusal(OPENING, brief, "--grid", 41)).contains("even");
        assertThat(Cli.refusal(MAIN, brief, "--initial-flow", "9L/s", "--valve", 0))
                .contains("cannot drive");
        assertThat(Cli.refusal(MAIN, brief, "--initial-flow", "0L/s", "--valve", 0))
                .contains("nothing flows");
        assertThat(Cli.refusal(MAIN, brief, "--initial-flow", "1L/s", "--valve", "open"))
                .contains("--valve", "not a number");
        assertThat(folder).isEmptyDirectory();
    }

    private static List<double[]> rows(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
