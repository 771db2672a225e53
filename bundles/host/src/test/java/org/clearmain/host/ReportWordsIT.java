package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clearmain.testing.Finished;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every report and summary says to a reader who is no modeller, and who may not think in metres. */
class ReportWordsIT {
    private static final Pattern MODELLERS = Pattern.compile("TPMU|[φαβτ]|NSE|\\de-1\\d|NaN|Infinity");
    private static final Pattern METRIC =
            Pattern.compile("(\\d |[(/])(L/s|m/s|mm|km|m³|kg|m)(?![\\w/³])|each km|m³/|L/s");

    @TempDir
    static Path folder;

    static Stream<List<Object>> commands() throws IOException {
        Path pipes = Files.writeString(folder.resolve("mains.csv"), """
                pipe_id,street,material,diam_mm,wkt
                a,High Street,CI,101.6,"LINESTRING (500 500, 804.8 500)"
                b,High Street,CI,101.6,"LINESTRING (804.8 500, 1109.6 500)"
                """);
        Path model = Files.writeString(folder.resolve("model.inp"), """
                [RESERVOIRS]
                R 50
                [JUNCTIONS]
                A 0 0.2
                B 0 0.4
                [PIPES]
                a R A 304.8 101.6 1
                b A B 304.8 101.6 1
                [OPTIONS]
                Units LPS
                Headloss D-W
                [TIMES]
                Duration 24
                [COORDINATES]
                R 500 500
                A 804.8 500
                B 1109.6 500
                """);
        StringBuilder rows = new StringBuilder("time,flow (L/s)\n");
        for (int hour = 0; hour < 120; hour++) {
            rows.append(LocalDate.of(2026, 1, 1).atStartOfDay().plusHours(hour) + "," + (hour == 100 ? 6 : 2) + "\n");
        }
        List<Object> network =
                List.of("--pipes", pipes, "--crs", "EPSG:27700", "--model", model, "--as-of", "2026-06-01");
        List<Object> main = List.of("--diameter", "4in", "--roughness", "1mm", "--length", "1000ft");
        List<Object> logged = List.of(main, "--flows", Files.writeString(folder.resolve("log.csv"), rows));
        return Stream.of(
                List.of("risk", network),
                List.of("impact", network),
                List.of("simulate", network, "--draw", "B,80gpm,02:00,30min"),
                List.of("sediment", network),
                List.of("plan", network, "--years", 1),
                List.of("condition", logged, "--target", "+50%", "--resolution", "1gpm"),
                List.of("trunk", logged),
                List.of("events", logged),
                List.of(
                        "transient",
                        main,
                        "--head",
                        "100ft",
                        "--wave-speed",
                        "1000m/s",
                        "--initial-flow",
                        "10gpm",
                        "--valve",
                        "0.001",
                        "--duration",
                        "1s"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void opensWithItsAnswerAndHasNoMetricFigureOrSymbol(List<Object> command) throws IOException {
        Path file = folder.resolve("report.html");
        Finished run = Cli.run(command, "--units", "us", "--report", file);
        assertThat(run.exit()).as(run.err()).isZero();
        String html = Files.readString(file);
        String read = html.replaceAll(
                        "(?s)<(style|script)>.*?</\\1>| (src|content)=\"[^\"]*\"|\"(classes|shapes)\":\\[?\"[^\"]*\"",
                        "")
                .replace("&#x27;", "'");

        List<String> answer =
                run.out().lines().takeWhile(line -> !line.isEmpty()).toList();
        assertThat(answer).hasSizeBetween(2, 3);
        assertThat(read).contains("</header><p class=\"answer\">" + String.join(" ", answer) + "</p>");
        // The options that replay an incident are to be typed, not read.
        assertThat(read.replaceAll("<code>.*?</code>", "") + run.out() + run.err())
                .doesNotContainPattern(MODELLERS)
                .doesNotContainPattern(METRIC);
        assertThat(read.substring(read.indexOf("Method and checks"))).doesNotContain("<h2");
    }

    @Test
    void unitsChangeWhatIsReadAndNotWhatIsStored() throws IOException {
        List<Object> risk = commands().findFirst().orElseThrow();
        Path out = folder.resolve("risk.gpkg");
        JsonObject metric = Cli.json(risk, "--out", out);
        List<Map<String, Object>> fields = Cli.query(out, "SELECT bore_mm, q_peak, q_safe FROM risk");

        assertThat(Cli.json(risk, "--out", out, "--units", "us")).isEqualTo(metric);
        assertThat(Cli.query(out, "SELECT bore_mm, q_peak, q_safe FROM risk")).isEqualTo(fields);
        assertThat(Cli.run(risk, "--units", "us").out())
                .contains("High Street, 4 inch cast iron", "1,000 ft", "0.38 miles");
    }

    @Test
    void theDemoEndsWithCommandsWhoseFilesAndOptionsExist() {
        Path spaced = folder.resolve("my demo");
        List<String> commands = Cli.run("demo", "--out", spaced)
                .out()
                .lines()
                .filter(line -> line.contains(" --model "))
                .toList();

        assertThat(commands).hasSize(2);
        for (String command : commands) {
            // As a shell splits it.
            List<String> words = Finished.run(new ProcessBuilder("sh", "-c", "printf '%s\\n' " + command))
                    .out()
                    .lines()
                    .toList();
            assertThat(Path.of(words.get(0))).isExecutable();
            assertThat(words)
                    .filteredOn(word -> word.matches(".*\\.(shp|inp)"))
                    .isNotEmpty()
                    .allMatch(word -> Files.exists(Path.of(word)));
            assertThat(Path.of(words.get(words.size() - 1))).hasParentRaw(spaced);
            assertThat(Cli.run(words.get(1), "--help").out())
                    .contains(
                            words.stream().filter(word -> word.startsWith("--")).toList());
        }
    }
}
