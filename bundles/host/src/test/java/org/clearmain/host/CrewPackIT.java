package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.testing.Finished;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the engineer who signs a plan, and the crew that carries it out, are told. */
class CrewPackIT {
    /** A narrow main feeds A and B. Its water then takes days to pass along a wide one to C. */
    private static final String MODEL = """
            [RESERVOIRS]
            R 60
            [JUNCTIONS]
            A 0 0.5
            B 0 0.1
            C 0 0.1
            [PIPES]
            narrow R A 400 100 100
            short A B 20 100 100
            wide B C 1000 600 100
            [COORDINATES]
            R 399000 300000
            A 398980 300400
            B 399000 300400
            C 400000 300400
            [TIMES]
            Duration 24:00
            [OPTIONS]
            Units LPS
            """;

    private static final String MAINS = """
            pipe_id,street,material,diam_mm,wkt
            narrow,Mill Lane,CI,100,"LINESTRING (399000 300000, 398980 300400)"
            short,Mill Lane,CI,100,"LINESTRING (398980 300400, 399000 300400)"
            wide,Long Road,CI,600,"LINESTRING (399000 300400, 400000 300400)"
            """;
    private static final String UNMODELLED = "far,Far Road,CI,100,\"LINESTRING (390000 300000, 394260 300000)\"\n";
    private static final String NEAR = "near,POINT (399000 300400)\n";
    private static final String FAR = "far,POINT (400000 300400)\n";
    private static final List<Object> ONE_JOB =
            List.of("--years", 1, "--jobs-per-year", 1, "--incidents", "burst", "--times", "08:00");

    @TempDir
    Path folder;

    private Path pack;
    private Path works;

    @BeforeEach
    void nameFiles() {
        pack = folder.resolve("pack.html");
        works = folder.resolve("works.csv");
    }

    private List<Object> network(String mains) throws IOException {
        return List.of(
                "--pipes",
                Files.writeString(folder.resolve("mains.csv"), mains),
                "--crs",
                "EPSG:27700",
                "--model",
                Files.writeString(folder.resolve("model.inp"), MODEL),
                "--as-of",
                "2026-06-01");
    }

    private List<Object> hydrants(String rows) throws IOException {
        return List.of("--hydrants", Files.writeString(folder.resolve("hydrants.csv"), "id,wkt\n" + rows));
    }

    private Finished condition(String hydrants, Object... more) throws IOException {
        Finished run = Cli.run(
                "condition",
                network(MAINS),
                hydrants(hydrants),
                "--pipe-id",
                "narrow",
                "--sheets",
                pack,
                List.of(more));
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    private Map<String, String> firstRow() throws IOException {
        List<String[]> rows = Files.readAllLines(works).stream()
                .map(row -> row.split(",", -1))
                .toList();
        return IntStream.range(0, rows.get(0).length)
                .boxed()
                .collect(Collectors.toMap(column -> rows.get(0)[column], column -> rows.get(1)[column]));
    }

    @Test
    void aHydrantThatSeesLittleHasASecondPlaceWhoseMeterTripsOnWorseWalls() throws IOException {
        Path out = folder.resolve("out.gpkg");
        List<Object> network = network(MAINS);
        Cli.json(
                "plan",
                network,
                hydrants(FAR),
                ONE_JOB,
                "--objective",
                "score",
                "--alpha",
                2,
                "--works",
                works,
                "--sheets",
                pack,
                "--out",
                out);

        Map<String, String> job = firstRow();
        assertThat(job).containsEntry("sample_street", "Mill Lane");
        assertThat(job.get("sample_by")).contains("second person");
        assertThat(job.get("sample_at")).isIn("A", "B");
        assertThat(Files.readString(pack))
                .contains("A second person must sample at S: a tap at junction", ">S</text>", "background included");

        Cli.json("simulate", network, "--alpha", 2 * 1.8, replay(out), "--out", out);
        String peakAt = "SELECT peak_ntu FROM event_nodes WHERE node_id = '%s'";
        assertThat((Double) Cli.column(out, peakAt.formatted("C")).get(0))
                .isLessThan(Double.parseDouble(job.get("step_back_ntu")));
        assertThat(Double.parseDouble(job.get("sample_step_back_ntu")))
                .isBetween(Double.parseDouble(job.get("sample_expect_ntu")), 4.0)
                .isLessThan((Double)
                        Cli.column(out, peakAt.formatted(job.get("sample_at"))).get(0));
    }

    /** Turbidity builds up along an eroding main, so its far end is the last to show that the walls are worse than assumed. */
    @Test
    void theSecondMeterTripsBeforeAnyoneIsOverTheLimit() throws IOException {
        List<String> chain = List.of("R", "N1", "N2", "N3", "N4", "N5", "N6");
        StringBuilder model = new StringBuilder("[RESERVOIRS]\nR 60\n[OPTIONS]\nUnits LPS\n[TIMES]\nDuration 24:00\n");
        for (int i = 1; i < chain.size(); i++) {
            model.append("[JUNCTIONS]\n%1$s 0 0.05\n[PIPES]\nP%1$s %2$s %1$s 100 100 100\n[COORDINATES]\n%1$s %3$d 0\n"
                    .formatted(chain.get(i), chain.get(i - 1), 100 * i));
        }
        model.append("[JUNCTIONS]\nC 0 0.05\n[PIPES]\nwide N6 C 1000 600 100\n[COORDINATES]\nR 0 0\nC 1600 0\n");
        List<Object> network =
                List.of("--model", Files.writeString(folder.resolve("chain.inp"), model), "--as-of", "2026-06-01");
        Path out = folder.resolve("out.gpkg");
        Path series = folder.resolve("series.csv");
        Cli.json(
                "plan",
                network,
                hydrants("far,POINT (1600 0)\n"),
                ONE_JOB,
                "--objective",
                "score",
                "--alpha",
                3.5,
                "--max-flow",
                "1L/s",
                "--works",
                works,
                "--out",
                out);
        Map<String, String> job = firstRow();

        List<String> junctions = chain.subList(1, chain.size());
        Cli.json(
                "simulate",
                network,
                "--alpha",
                3.5 * 1.8,
                replay(out),
                "--report-step",
                "1min",
                "--watch",
                String.join(",", junctions),
                "--series",
                series);

        int meter = 1 + junctions.indexOf(job.get("sample_at"));
        double stepBack = Double.parseDouble(job.get("sample_step_back_ntu"));
        assertThat(Files.readAllLines(series).stream()
                        .skip(1)
                        .map(row -> Stream.of(row.split(",", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                        .filter(row -> Arrays.stream(row).skip(1).anyMatch(ntu -> ntu > 4))
                        .findFirst())
                .hasValueSatisfying(row -> assertThat(row[meter]).isGreaterThan(1.2 * stepBack));
    }

    private static List<String> replay(Path plan) {
        return List.of(Cli.column(plan, "SELECT replay FROM jobs")
                .get(0)
                .toString()
                .replace("'", "")
                .split(" "));
    }

    @Test
    void aHydrantThatSeesTheWorstNeedsOnePersonAndItsSheetPromisesNothing() throws IOException {
        assertThat(condition(NEAR).out()).contains("only if the pipe walls are as assumed", "learn --suggest");
        assertThat(Files.readString(pack))
                .contains("severalfold", "meter governs", "dechlorinate")
                .doesNotContain("second person", "should pass");
    }

    @Test
    void aSheetSaysByWhenTheJobMustBeOver() throws IOException {
        condition(
                NEAR,
                "--start",
                "23:30",
                "--hold",
                "2h",
                "--max-duration",
                "2h",
                "--max-flow",
                "2L/s",
                "--alpha",
                0.01);

        assertThat(Files.readString(pack))
                .contains("H must be closed by 01:30.", "For the planner, not the crew: Main")
                .doesNotContain("Flushing puts");
    }

    @Test
    void aFlushDoesNotClaimToKeepToTheLimit() throws IOException {
        Finished run = condition(NEAR, "--target", "12L/s", "--max-duration", "30min", "--warn-up-to", 100_000);

        assertThat(List.of(run.out(), Files.readString(pack)))
                .allSatisfy(words -> assertThat(words)
                        .containsPattern("Flushing puts [\\d,]+ people over the limit of 4 NTU")
                        .doesNotContain("The steps keep to the limit"));
    }

    @Test
    @Tag("outside")
    void aJobOfManyStepsStillPrintsOnOnePage() throws Exception {
        condition(FAR, "--target", "14L/s", "--hold", "10min", "--max-duration", "8h", "--resolution", "0.1L/s");
        assertThat(Files.readString(pack).split("Raise to", -1)).hasSizeGreaterThan(18);

        try (Browser browser = new Browser(folder.resolve("profile"))) {
            browser.open(pack);
            String pdf = new String(browser.bytes("Page.printToPDF"), StandardCharsets.ISO_8859_1);
            assertThat(Pattern.compile("/Type /Page\\b").matcher(pdf).results()).hasSize(1);
        }
    }

    @Test
    void aSheetGivesLatitudeAndLongitude() throws IOException {
        condition(FAR);

        // Easting 400 km is the grid's central meridian, 2° W, and WGS 84 puts that about 100 m further west.
        assertThat(Files.readString(pack))
                .containsPattern("x 400000.0, y 300400.0 .* lat\\h52\\.60\\d+, long\\h-2\\.001\\d+");
    }

    @Test
    void aJobThatFallsShortSaysWhyInTheCrewsUnits() throws IOException {
        Finished run = condition(NEAR, "--units", "us", "--alpha", 0.01, "--max-flow", "25gpm");

        assertThat(run.out()).contains("20 gpm for").doesNotContain("L/s");
        assertThat(run.err()).contains("none was given", "ft/s", "greatest hydrant flow, 25 gpm, stops the job");
        assertThat(condition(NEAR, "--target", "10L/s", "--alpha", 2).err()).contains("as asked", "limit on turbidity");
        assertThat(condition(NEAR, "--target", "10L/s", "--alpha", 0.01, "--min-pressure", "57m")
                        .err())
                .contains("least pressure stops");
    }

    @Test
    void aPlanAndItsRecordOpenWithWhatIsNotAssessed() throws IOException {
        List<Object> network = network(MAINS + UNMODELLED);
        Path report = folder.resolve("plan.html");
        String caveat = "This is no all-clear: 7";

        Finished plan = Cli.run("plan", network, ONE_JOB, "--objective", "score", "--works", works, "--report", report);

        // 1,420 m of 5,680 m is modelled.
        String scope = "In the 2[56]% of the network that could be assessed, 1 job";
        assertThat(plan.out()).containsPattern("^" + scope).contains(caveat, "of unlined iron");
        assertThat(plan.out().lines().takeWhile(line -> !line.isEmpty())).hasSize(3);
        assertThat(Files.readString(report))
                .containsPattern("<p class=\"answer\">" + scope)
                .contains(caveat);
        assertThat(Cli.run("impact", network, ONE_JOB.subList(4, 8)).out())
                .containsPattern("^In the 2[56]% of the network that could be assessed, ");
        assertThat(Cli.run("record", network.subList(0, 6), "--as-of", "2026-12-01", "--work", works)
                        .out())
                .startsWith(caveat)
                .contains("off the risk in the mains that were assessed");
    }

    @Test
    void reportsNameOnlyTheIncidentsThatWereTried() throws IOException {
        Path report = folder.resolve("report.html");
        for (List<Object> command : List.of(List.of("plan", ONE_JOB), List.of("impact", ONE_JOB.subList(4, 8)))) {
            Cli.json(command, network(MAINS), "--report", report);

            assertThat(Files.readString(report))
                    .containsPattern("Today, bursts give|The bursts were each run")
                    .containsPattern("counts (each time|as often)")
                    .doesNotContain("hydrant draws", "use of a hydrant");
        }
    }
}
