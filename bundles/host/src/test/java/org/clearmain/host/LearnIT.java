package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clearmain.testing.Finished;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ranges and learning, through the command line, on a street of three mains. */
class LearnIT {
    private static final String MODEL = """
            [JUNCTIONS]
            A 0 1
            B 0 1
            C 0 1
            [RESERVOIRS]
            R 60
            [PIPES]
            feed R A 300 150 110
            street A B 400 100 110
            spur A C 200 100 110
            [TIMES]
            Duration 24:00
            [OPTIONS]
            Units LPS
            [COORDINATES]
            R 400000 300000
            A 400300 300000
            B 400700 300000
            C 400300 300200
            """;

    private static final String HEADER = "date,node_id,start,flow [L/s],hold [min],";

    @TempDir
    Path folder;

    private List<Object> study;

    @BeforeEach
    void writeModel() throws IOException {
        study = List.of("--model", Files.writeString(folder.resolve("street.inp"), MODEL), "--as-of", "2026-06-01");
    }

    private Path table(String name, String... lines) throws IOException {
        return Files.write(folder.resolve(name), List.of(lines));
    }

    private Map<String, Object> street(Path layers) {
        return Cli.query(layers, "SELECT * FROM risk WHERE pipe_id = 'street'").get(0);
    }

    private static double spread(Map<String, Object> main) {
        return (Double) main.get("ntu_high") / (Double) main.get("ntu_event");
    }

    private double change(String... lines) throws IOException {
        return Cli.json("learn", study, "--tests", table("tests.csv", lines))
                .getAsJsonArray("classes")
                .get(0)
                .getAsJsonObject()
                .get("change")
                .getAsDouble();
    }

    @Test
    void aStatedSpreadSetsTheRangeAndTheChanceAndIsStored() throws IOException {
        Path out = folder.resolve("risk.gpkg");
        Cli.json("risk", study, "--parameters", table("own.csv", "pipe_id,alpha,spread", "street,1,2"), "--out", out);
        double ntu = (Double) street(out).get("ntu_event");

        Cli.json("risk", study, "--state", out, "--limit", 2 * ntu, "--out", out);

        assertThat((Double) street(out).get("ntu_low")).isCloseTo(ntu / 2, withinPercentage(0.05));
        assertThat((Double) street(out).get("p_over")).isCloseTo(0.1, withinPercentage(1e-3));
        assertThat(Cli.column(out, "SELECT DISTINCT format FROM wall_state")).containsExactly(1);
        assertThat(Cli.refusal("risk", study, "--parameters", table("bad.csv", "pipe_id,spread", "street,0.5")))
                .contains("line 2", "from 1 to 1,000");
    }

    @Test
    void aSuggestedSheetFilledInGivesParametersThatNarrowTheMap() throws IOException {
        Path sheet = folder.resolve("sheet.csv");
        Path out = folder.resolve("out.gpkg");
        Cli.json(
                "learn",
                study,
                "--suggest",
                3,
                "--sheet",
                sheet,
                "--out",
                out,
                "--report",
                folder.resolve("tests.html"));
        assertThat(Cli.column(out, "SELECT node_id FROM suggested_tests")).containsExactlyInAnyOrder("A", "B", "C");
        assertThat(Cli.column(out, "SELECT date FROM suggested_tests"))
                .containsExactly("2026-06-01", "2026-06-02", "2026-06-03");
        study = List.of(study.get(0), study.get(1), "--as-of", "2026-06-04");
        assertThat(Cli.refusal("learn", study, "--tests", sheet)).contains("has no readings");
        List<String> rows = Files.readAllLines(sheet);
        assertThat(Cli.refusal("learn", study, "--tests", filled(rows, 1))).contains("own predictions");

        Path learnt = folder.resolve("learnt.csv");
        Path report = folder.resolve("learnt.html");
        Cli.json("learn", study, "--tests", filled(rows, 3), "--out", learnt, "--report", report);
        Cli.json("risk", study, "--out", out);
        Map<String, Object> before = street(out);
        Cli.json("risk", study, "--parameters", learnt, "--out", out);
        Cli.json("risk", study, "--state", out, "--out", out);

        assertThat(street(out)).containsEntry("params", "learnt").containsEntry("evidence", "tested");
        assertThat((Double) street(out).get("ntu_event") / (Double) before.get("ntu_event"))
                .isBetween(2.4, 3.9);
        assertThat(spread(street(out))).isLessThan(spread(before) / 3);
        assertThat(Files.readString(report)).contains("Predicted against measured", "too few");
    }

    /** With each reading a multiple of what was expected. */
    private Path filled(List<String> sheet, double times) throws IOException {
        return table(
                "filled.csv",
                Stream.concat(
                                Stream.of(sheet.get(0)),
                                sheet.stream().skip(1).map(row -> row + times * Double.parseDouble(row.split(",")[7])))
                        .toArray(String[]::new));
    }

    @Test
    void aReadingMayBeLoggedOrHaveABackgroundOrBeALowerBound() throws IOException {
        String step = "2026-03-02,B,08:00,6,20,";
        table(
                "log.csv",
                "time,turbidity [NTU]",
                "2026-03-02 07:50,90",
                "2026-03-02 08:00,5",
                "2026-03-02 08:10,40",
                "2026-03-02 08:30,90");
        double typed = change(HEADER + "peak_ntu", step + "40");

        assertThat(change(HEADER + "log", step + "log.csv")).isCloseTo(typed, withinPercentage(1e-3));
        assertThat(change(HEADER + "peak_ntu,background_ntu", step + "50,10")).isCloseTo(typed, withinPercentage(1e-3));
        assertThat(change(HEADER + "peak_ntu", step + ">40")).isGreaterThan(1.2 * typed);
        assertThat(change(HEADER + "peak_ntu", step + "<40")).isLessThan(typed / 1.2);
        assertThat(change(HEADER + "peak_ntu,background_ntu", step + "41,<2")).isCloseTo(typed, withinPercentage(1e-3));
        // Earlier work left less on the wall, so the same reading means more material.
        assertThat(change(HEADER + "peak_ntu", step + "40", "2026-03-01,B,08:00,6,60,"))
                .isGreaterThan(1.5 * typed);
    }

    @Test
    void aWildReadingIsNamedAndItsMainIsMarkedAndLessSure() throws IOException {
        Path tests = table(
                "tests.csv",
                "site," + HEADER + "peak_ntu,background_ntu",
                "H1,2026-03-02,A,08:00,12,20,1.5,0.1",
                "H2,2026-03-03,C,08:00,3,20,1,0.1",
                "H3,2026-03-04,B,08:00,3,20,900,0.1",
                "H1,2026-03-05,C,08:00,3,20,0.1,0.4");
        Path learnt = folder.resolve("learnt.csv");
        Path out = folder.resolve("risk.gpkg");
        Path report = folder.resolve("risk.html");

        Finished run = Cli.run("learn", study, "--tests", tests, "--out", learnt);
        assertThat(run.err()).contains("H3 (B) read 900 NTU", "H1 is at A, not C", "0.1 against 0.4 NTU");
        assertThat(run.out()).contains("less sure than before", "and test again at H3");
        Cli.json("risk", study, "--out", out);
        double usual = spread(street(out));
        double assumed = (Double) street(out).get("ntu_event");
        Cli.json("risk", study, "--parameters", learnt, "--out", out, "--report", report);

        assertThat(street(out)).containsEntry("evidence", "doubtful");
        assertThat((Double) street(out).get("ntu_event")).isGreaterThan(2 * assumed);
        assertThat(spread(street(out))).isGreaterThan(usual);
        assertThat(Files.readString(report)).contains("how sure each main now is", "needs a second test");
    }

    @Test
    void aPlansOwnPredictionsAreNeverTakenAsReadings() throws IOException {
        Path works = folder.resolve("works.csv");
        List<Object> earlier = List.of(study.get(0), study.get(1), "--as-of", "2025-06-01");
        Cli.json("plan", earlier, "--years", 1, "--jobs-per-year", 3, "--objective", "score", "--works", works);
        assertThat(Cli.refusal("learn", study, "--tests", works)).contains("has no readings", "'measured_ntu'");

        for (String column : List.of("measured_ntu", "peak_ntu")) {
            String[] rows = Files.readAllLines(works).toArray(String[]::new);
            String[] first = rows[1].split(",", -1);
            first[List.of(rows[0].split(",")).indexOf(column)] = "7.5";
            rows[1] = String.join(",", first);

            assertThat(rows).hasSizeGreaterThan(3);
            assertThat(Cli.json("learn", study, "--tests", table("filled.csv", rows))
                            .get("readings")
                            .getAsInt())
                    .isEqualTo(1);
        }
    }

    @Test
    void badTestsAreRefusedByLine() throws IOException {
        assertThat(Cli.refusal(
                        "learn",
                        study,
                        "--tests",
                        table(
                                "bad.csv",
                                HEADER + "peak_ntu",
                                "2026-03-02,B,08:00,6,20,brown",
                                "2026-03-03,B,08:00,6,20,-3")))
                .contains("line 2", "line 3");
        assertThat(Cli.refusal(
                        "learn", study, "--tests", table("late.csv", HEADER + "peak_ntu", "2027-03-02,B,08:00,6,20,3")))
                .contains("No reading can be used", "after the as-of date");
        assertThat(Cli.refusal("learn", study)).contains("--suggest");
    }
}
