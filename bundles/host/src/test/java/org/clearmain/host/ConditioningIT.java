package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.Friction;
import org.clearmain.testing.Finished;
import org.clearmain.testing.Outside;
import org.clearmain.units.Si;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Conditioning one main and a network, through the command line. */
class ConditioningIT {
    private static final List<Object> MAIN = List.of(
            "--diameter", "300mm", "--roughness", "2mm", "--length", "5km", "--initial", "run-in", "--background", 0.1);

    private static final String WEEK = "time [s],flow [L/s]\n"
            + IntStream.range(0, 168)
                    .mapToObj(hour -> 3600 * hour + "," + (hour % 24 < 7 ? 20 : 40) + "\n")
                    .collect(Collectors.joining());

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"vcdm", "podds"})
    void theStepsReplayedThroughTrunkUseTheLimitAndKeepIt(String law) throws IOException {
        Path steps = folder.resolve("steps.csv");
        Path sheet = folder.resolve("sheet.html");
        Path log = Files.writeString(folder.resolve("log.csv"), WEEK);
        Cli.json(
                "condition",
                "--flows",
                log,
                MAIN,
                "--law",
                law,
                "--target",
                "70L/s",
                "--out",
                steps,
                "--report",
                sheet);

        List<String> rows = Files.readAllLines(steps);
        assertThat(rows.get(0)).isEqualTo("step,flow,hold,peak_ntu");
        assertThat(rows.get(rows.size() - 1).split(",")[1]).isEqualTo("70");
        long time = 167 * 3600;
        StringBuilder replay = new StringBuilder(WEEK.substring(0, WEEK.indexOf(time + ",")));
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",");
            for (long end = time + Long.parseLong(cells[2]); time < end; time += 60) {
                replay.append(time).append(',').append(cells[1]).append('\n');
            }
        }
        JsonObject run = Cli.json("trunk", "--flows", Files.writeString(log, replay), MAIN, "--law", law);
        assertThat(run.get("peak_ntu").getAsDouble()).isBetween(0.85, 1.02);
        assertThat(Files.readString(sheet)).contains("40 to 70 L/s", "Set flow (L/s)");
    }

    @Test
    void anUnreachableTargetNamesItsConstraint() throws IOException {
        Path log = Files.writeString(folder.resolve("log.csv"), WEEK);
        JsonObject design = Cli.json("condition", "--flows", log, MAIN, "--target", "+300%", "--resolution", "30L/s");
        assertThat(design.get("reached").getAsBoolean()).isFalse();
        assertThat(design.get("constraint").getAsString()).isEqualTo("resolution");
        Friction friction = Friction.darcyWeisbach(2e-3, Si.VISCOSITY);
        assertThat(friction.shear(design.get("target_flow").getAsDouble() * Si.LITRE, 0.3))
                .isCloseTo(4 * friction.shear(0.04, 0.3), withinPercentage(1e-3));
        assertThat(Cli.refusal("condition", "--flows", log, MAIN, "--target", "60"))
                .contains("with its unit");
    }

    @Test
    void aPlanForTheSampleTownIsRecordedFromItsOwnTable() throws IOException {
        List<Object> town =
                List.of("--pipes", Cli.SAMPLE.resolve("pipes.shp"), "--model", Cli.SAMPLE.resolve("town.inp"));
        Path points = Files.writeString(
                folder.resolve("hydrants.geojson"), Cli.qgis("few_hydrants.py", Cli.SAMPLE.resolve("hydrants.shp")));
        Path out = folder.resolve("plan.gpkg");
        Path works = folder.resolve("works.csv");
        JsonObject plan = Cli.json(
                "plan",
                town,
                "--hydrants",
                points,
                "--objective",
                "score",
                "--as-of",
                "2026-06-01",
                "--years",
                1,
                "--jobs-per-year",
                2,
                "--out",
                out,
                "--works",
                works,
                "--report",
                folder.resolve("plan.html"));

        assertThat(plan.get("jobs").getAsInt()).isEqualTo(2);
        assertThat(Cli.column(out, "SELECT site FROM jobs"))
                .allMatch(site -> site.toString().matches("[HW]\\d+"));
        assertThat((Double) Cli.column(out, "SELECT sum(removed) FROM jobs").get(0))
                .isCloseTo(plan.get("risk_removed").getAsDouble(), withinPercentage(Cli.ROUNDING));
        assertThat(Cli.column(out, "SELECT DISTINCT first_date = date FROM schedule JOIN jobs USING (job)"))
                .containsExactly(1);
        assertThat(Cli.qgis("classes.py", out + "|layername=jobs", out + "|layername=schedule"))
                .contains("Year 1", "Not conditioned");
        Cli.validate(out);

        Path state = folder.resolve("state.gpkg");
        JsonObject recorded = Cli.json("record", town, "--work", works, "--as-of", "2027-03-01", "--out", state);
        Path next = folder.resolve("next.gpkg");
        Cli.json("risk", town, "--state", state, "--as-of", "2027-03-01", "--out", next);
        assertThat((Double) Cli.column(next, "SELECT sum(score) FROM risk").get(0))
                .isCloseTo(recorded.get("score").getAsDouble(), withinPercentage(1e-3))
                .isLessThan(0.98 * recorded.get("score_without").getAsDouble());
    }

    @Test
    void withoutASolverThePlanIsPipeByPipe() throws IOException {
        List<Object> results = List.of("--results", Outside.shared("data/models/net1.out"));
        Path works = folder.resolve("works.csv");
        Finished plan = Cli.run("plan", results, "--as-of", "2026-06-01", "--years", 1, "--works", works);
        assertThat(plan.out()).contains("pipe by pipe");
        assertThat(plan.err()).contains("Pressure, and material from other mains, are not checked");
        JsonObject recorded = Cli.json("record", results, "--work", works, "--as-of", "2027-05-15");
        assertThat(recorded.get("score").getAsDouble())
                .isLessThan(recorded.get("score_without").getAsDouble());

        Path bad = Files.writeString(
                folder.resolve("bad.csv"), "date,pipe_id,flow,hold\n2026-01-05,10,5,1h\n2026-05-05,,5L/s,1h\n");
        assertThat(Cli.refusal("record", results, "--work", bad))
                .contains("line 2", "no unit", "line 3", "a node or a pipe");

        Path saved =
                Files.writeString(folder.resolve("saved.csv"), "date;pipe_id;flow;hold\n03/04/2026;10;200L/s;9h\n");
        List<Object> record = List.of("record", results, "--work", saved, "--as-of", "2026-03-20");
        assertThat(Cli.refusal(record)).contains("--date-order");
        JsonObject april = Cli.json(record, "--date-order", "dmy");
        JsonObject march = Cli.json(record, "--date-order", "mdy");
        assertThat(april.get("score")).isEqualTo(april.get("score_without"));
        assertThat(march.get("score").getAsDouble())
                .isLessThan(april.get("score").getAsDouble());
    }
}
