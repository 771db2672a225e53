package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample's synthetic log with the faults of a field one put in, as the user meets them. */
class FaultyLogIT {
    @TempDir
    Path folder;

    /** Up to the end of August: a fouling sensor that is swapped, 575 zeros, two spikes, and ten days with no rows. */
    private Path log() throws IOException {
        List<String> clean = Files.readAllLines(Cli.SAMPLE.resolve("trunk-log.csv"));
        List<String> lines = new ArrayList<>(clean.subList(0, 1));
        for (int row = 0; row < 243 * 96; row++) {
            String[] cells = clean.get(row + 1).split(",", -1);
            int day = row / 96;
            double ntu = Double.parseDouble(cells[2])
                    + (day < 160 ? row * 2e-5 : 0.8)
                    + (row / 4 == 80 * 24 + 14 || row / 4 == 200 * 24 + 3 ? 6 : 0);
            boolean isDead = row >= 6000 && row < 6575;
            if (day < 160 || day >= 170) {
                lines.add(String.format(Locale.ROOT, "%s,%s,%.3f", cells[0], cells[1], isDead ? 0 : ntu));
            }
        }
        return Files.write(folder.resolve("field.csv"), lines);
    }

    @Test
    void theCommandAllowsForEachFaultUnasked() throws IOException {
        Path report = folder.resolve("fit.html");
        JsonObject fit = Cli.json(
                "calibrate",
                "--flows",
                log(),
                Typed.words(
                        "--diameter 368mm --roughness 4.7mm --length 935m --repeats 1 --train /2025-06-01 --report"),
                report);
        assertThat(fit.get("alpha").getAsDouble()).isCloseTo(1.8, withinPercentage(3));
        assertThat(fit.get("accumulation_years").getAsDouble()).isCloseTo(1.6, withinPercentage(5));
        assertThat(fit.getAsJsonObject("background_drift").get("highest").getAsDouble())
                .isCloseTo(0.86, withinPercentage(2));
        assertThat(fit.getAsJsonArray("faults"))
                .extracting(fault -> fault.getAsJsonObject().get("kind").getAsString())
                .containsExactly("flat_run", "spike", "background_jump", "flow_gap", "spike");
        assertThat(report).content().contains("Faults in the logs", "2025-03-22 14:00", "575 readings");
    }

    /** Every day is alike, so a log with a month missing tells of the same wall as the whole log does. */
    @Test
    void riskTooBridgesAGapWithOrdinaryDays() throws IOException {
        assertThat(stored(day -> day < 30)).isCloseTo(stored(day -> true), withinPercentage(0.1));
    }

    /** On the wall at the end of 60 days, of which the last hour and some days are logged. */
    private double stored(IntPredicate loggedDays) throws IOException {
        Path mains = Files.writeString(folder.resolve("mains.csv"), "id,diameter [mm],material\nA,100,cast iron\n");
        Path flows = Files.writeString(
                folder.resolve("flows.csv"),
                IntStream.range(0, 60 * 24)
                        .filter(hour -> loggedDays.test(hour / 24) || hour == 60 * 24 - 1)
                        .mapToObj(
                                hour -> LocalDateTime.of(2025, 1, 1, 0, 0).plusHours(hour) + "," + (2 + hour % 24 / 4))
                        .collect(Collectors.joining("\n", "time,A [L/s]\n", "\n")));
        Path out = folder.resolve("risk.gpkg");
        Cli.json("risk", "--pipes", mains, "--flows", flows, "--as-of", "2025-03-02", "--out", out);
        return (Double) Cli.column(out, "SELECT stored_m2 FROM accumulation").get(0);
    }

    @Test
    void theWindowShowsThem() throws Exception {
        Path log = log();
        try (Driver window = new Driver("--sample", "--as-of", "2026-06-01")) {
            window.settle().click("Calibrate page").click("Choose: Log").file(log);
            window.fill("Bore", "368 mm").fill("Roughness", "4.7 mm").enter("Main length", "935 m");
            window.tab("Log faults").screenshot("calibrate-faults");
            assertThat(window.text("Spike")).isEqualTo("2 left out");
            assertThat(window.text("Flat run")).isEqualTo("1 left out");
        }
    }
}
