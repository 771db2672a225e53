package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.testing.Finished;
import org.junit.jupiter.api.BeforeEach;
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

        List<String> replay = List.of(Cli.column(out, "SELECT replay FROM jobs")
                .get(0)
                .toString()
                .replace("'", "")
                .split(" "));
        Cli.json("simulate", network, "--alpha", 2 * 1.8, replay, "--out", out);
        String peakAt = "SELECT peak_ntu FROM event_nodes WHERE node_id = '%s'";
        assertThat((Double) Cli.column(out, peakAt.formatted("C")).get(0))
                .isLessThan(Double.parseDouble(job.get("step_back_ntu")));
        assertThat(Double.parseDouble(job.get("sample_step_back_ntu")))
                .isBetween(Double.parseDouble(job.get("sample_expect_ntu")), 4.0)
                .isLessThan((Double)
                        Cli.column(out, peakAt.formatted(job.get("sample_at"))).get(0));
    }

    @Test
    void aHydrantThatSeesTheWorstNeedsOnePersonAndItsSheetPromisesNothing() throws IOException {
        assertThat(condition(NEAR).out()).contains("only if the pipe walls are as assumed", "learn --suggest");
        assertThat(Files.readString(pack))
                .contains("severalfold", "meter governs", "dechlorinate")
                .doesNotContain("second person", "should pass");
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

        assertThat(plan.out()).startsWith(caveat).contains("of unlined iron");
        assertThat(Files.readString(report)).contains("<p class=\"answer\">" + caveat);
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
