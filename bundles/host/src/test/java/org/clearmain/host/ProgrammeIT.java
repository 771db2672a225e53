package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A programme for the people of a ring main that has two valves of its own, through the command line. */
class ProgrammeIT {
    private static final String RING = """
            [JUNCTIONS]
            A 0 0.2
            B 0 0.3
            B1 0 0
            B2 0 0
            C 0 0.3
            D 0 0.3
            D1 0 0
            D2 0 0
            [RESERVOIRS]
            R 60
            [PIPES]
            RA R A 100 250 100
            AB A B 400 100 100
            BB B B1 200 100 100
            BC B2 C 200 100 100
            CD C D2 250 100 100
            DD D1 D 200 100 100
            DA D A 400 100 100
            [VALVES]
            V<1> B1 B2 100 TCV 0.2
            V2 D1 D2 100 TCV 0.2
            [COORDINATES]
            R -100 0
            A 0 0
            B 300 250
            B1 450 130
            B2 451 129
            C 600 0
            D 300 -250
            D1 450 -130
            D2 451 -129
            [TIMES]
            Duration 24:00
            [OPTIONS]
            Units LPS
            """;
    private static final List<Object> INCIDENTS =
            List.of("--incidents", "burst", "--times", "08:00", "--burst-rate", 400, "--hole", "20%");

    @TempDir
    Path folder;

    private List<Object> ring() throws IOException {
        return List.of("--model", Files.writeString(folder.resolve("ring.inp"), RING));
    }

    private static List<String> words(Object replay) {
        return Stream.of(replay.toString().split(" "))
                .map(word -> word.replace("'", ""))
                .toList();
    }

    @Test
    void aPlanIsReplayedRecordedAndJudgedByImpact() throws IOException {
        Path out = folder.resolve("plan.gpkg");
        Path works = folder.resolve("works.csv");
        Path pack = folder.resolve("pack.html");
        Path blackout = Files.writeString(
                folder.resolve("blackout.csv"), "Events 2026\nfrom,to\n2026-06-01,2026-06-30\n2026-07-01,\n");
        List<Object> today = List.of(ring(), "--as-of", "2026-06-01");

        JsonObject plan = Cli.json(
                "plan",
                today,
                INCIDENTS,
                "--years",
                1,
                "--jobs-per-year",
                4,
                "--max-flow",
                "2L/s",
                "--start",
                "23:00",
                "--blackout",
                blackout,
                "--out",
                out,
                "--works",
                works,
                "--sheets",
                pack,
                "--report",
                folder.resolve("plan.html"));

        assertThat(plan.get("objective").getAsString()).isEqualTo("people");
        assertThat(plan.get("problems").toString()).contains("any_junction").doesNotContain("slight_effect");
        assertThat(Cli.column(out, "SELECT min(date) FROM jobs")).containsExactly("2026-07-02");
        assertThat(Cli.column(out, "SELECT node_id FROM jobs")).isSubsetOf("A", "B", "C", "D");
        assertThat(Cli.column(out, "SELECT valves FROM jobs WHERE valves IS NOT NULL"))
                .isNotEmpty()
                .isSubsetOf("V<1>", "V2");
        for (Object replay : Cli.column(out, "SELECT DISTINCT replay FROM jobs")) {
            assertThat(Cli.json("simulate", today, words(replay))
                            .get("peak_ntu")
                            .getAsDouble())
                    .isBetween(1.0, 4.0);
        }
        String sheets = Files.readString(pack);
        assertThat(sheets.split("<section", -1)).hasSize(plan.get("jobs").getAsInt() + 1);
        assertThat(sheets).contains("Shut valve 1", "Reopen valve 1", "23:05").doesNotContain("V<1>");

        List<Object> last = List.of(ring(), "--as-of", plan.get("last_day").getAsString());
        Path state = folder.resolve("state.gpkg");
        Cli.json("record", last, "--work", works, "--out", state);
        double after = Cli.json("impact", last, INCIDENTS, "--state", state)
                .get("people_yr")
                .getAsDouble();
        double before = plan.get("people_yr_before").getAsDouble();
        assertThat(before - after)
                .isPositive()
                .isCloseTo(before - plan.get("people_yr_after").getAsDouble(), withinPercentage(2));
    }

    /** Net3's mains are mostly 300 mm and up, in which 15 L/s more is nothing. */
    @Test
    void aPlanThatMakesLittleDifferenceSaysSo() {
        JsonObject plan = Cli.json(
                "plan",
                "--model",
                Outside.shared("data/models/Net3.inp"),
                "--as-of",
                "2026-06-01",
                INCIDENTS,
                "--years",
                1,
                "--jobs-per-year",
                2);

        assertThat(plan.get("jobs").getAsInt()).isPositive();
        assertThat(plan.get("problems").toString()).contains("slight_effect");
    }

    @Test
    void oneMainOnTheMapGetsItsJobAndSheet() throws IOException {
        Path sheet = folder.resolve("sheet.html");
        List<Object> today = List.of(ring(), "--as-of", "2026-06-01");

        JsonObject job = Cli.json(
                "condition",
                today,
                "--pipe-id",
                "BC",
                "--target",
                "0.3m/s",
                "--resolution",
                "10gpm",
                "--units",
                "us",
                "--report",
                sheet);

        assertThat(job.get("reached").getAsBoolean()).isTrue();
        assertThat(Cli.json("simulate", today, words(job.get("replay").getAsString()))
                        .get("peak_ntu")
                        .getAsDouble())
                .isBetween(0.5, 4.0);
        assertThat(Files.readString(sheet))
                .containsPattern("Open to <b>\\d+0 gpm")
                .contains(" psi");
        assertThat(Cli.refusal("condition", today, "--pipe-id", "XY")).contains("no main 'XY'");
    }

    @Test
    void slipsAreRefusedByName() throws IOException {
        Path work = Files.writeString(
                folder.resolve("work.csv"), "date,node_id,flow,hold,valves\n2026-05-01,C,2L/s,1h,V9\n");

        assertThat(Cli.refusal("record", ring(), "--as-of", "2026-06-01", "--work", work))
                .contains("valve 'V9'");
        assertThat(Cli.refusal("plan", ring(), "--blackout", Files.writeString(work, "2026-07-01\nsoon\n")))
                .contains("line 2", "'soon'");
        assertThat(Cli.refusal("plan", ring(), "--max-valves", 40)).contains("from 0 to 12");
    }
}
