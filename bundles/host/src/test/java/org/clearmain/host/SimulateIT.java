package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.Friction;
import org.clearmain.testing.Outside;
import org.clearmain.units.Si;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Network events, through the command line. */
class SimulateIT {
    /** 3 km of 150 mm in six pipes, with a steady 5 L/s taken at the end. */
    private static final String CHAIN = """
            [JUNCTIONS]
            A 0 0
            B 0 0
            C 0 0
            D 0 0
            E 0 0
            END 0 5
            [RESERVOIRS]
            R 90
            [PIPES]
            1 R A 700 150 1
            2 A B 30 150 1
            3 B C 1100 150 1
            4 C D 5 150 1
            5 D E 865 150 1
            6 E END 300 150 1
            [OPTIONS]
            Units LPS
            Headloss D-W
            Viscosity 1.278
            [COORDINATES]
            R 0 0
            A 700 0
            B 730 0
            C 1830 0
            D 1835 0
            E 2700 0
            END 3000 0
            """;

    private static final List<Object> WALLS = List.of("--alpha", 0.6, "--beta-e", "5e-4", "--accumulation", "1.5y");

    @TempDir
    Path folder;

    private List<Object> chain;

    @BeforeEach
    void writeModel() throws IOException {
        chain = List.of(
                "--model", Files.writeString(folder.resolve("chain.inp"), CHAIN), "--as-of", "2026-06-01", WALLS);
    }

    private static double[] column(Path table, int index) throws IOException {
        return Files.readAllLines(table).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"vcdm", "podds"})
    void pipesInSeriesMatchTheSingleMain(String law) throws IOException {
        Path series = folder.resolve("series.csv");
        JsonObject run = Cli.json(
                "simulate",
                chain,
                "--law",
                law,
                "--draw",
                "END,12L/s,01:07,2h",
                "--duration",
                "6h",
                "--report-step",
                "1min",
                "--watch",
                "END",
                "--series",
                series);
        String log = IntStream.rangeClosed(0, 360)
                .mapToObj(minute -> 60 * minute + "," + (minute >= 67 && minute < 187 ? 17 : 5))
                .collect(Collectors.joining("\n", "time [s],flow [L/s]\n", "\n"));
        double ordinary = Friction.darcyWeisbach(1e-3, Si.VISCOSITY).shear(0.005, 0.15);
        Path exact = folder.resolve("exact.csv");
        Cli.json(
                "trunk",
                "--flows",
                Files.writeString(folder.resolve("log.csv"), log),
                "--diameter",
                "150mm",
                "--roughness",
                "1mm",
                "--length",
                "3km",
                WALLS,
                "--law",
                law,
                "--initial",
                "cusp:" + ordinary,
                "--out",
                exact);

        double[] expected = column(exact, 3);
        double peak = Arrays.stream(expected).max().orElseThrow();
        assertThat(peak).isGreaterThan(10);
        assertThat(Files.readAllLines(series)).first().isEqualTo("time,END");
        assertThat(column(series, 0)).containsExactly(column(exact, 0));
        assertThat(column(series, 1)).containsExactly(expected, within(0.03 * peak));
        assertThat(run.get("mass_error").getAsDouble()).isLessThan(1e-6);
    }

    @Test
    void theLayersOpenStyledAndAnimatedAndRiskGoesOnFromTheWalls() throws IOException {
        Path out = folder.resolve("event.gpkg");
        Path report = folder.resolve("event.html");
        JsonObject run = Cli.json("simulate", chain, "--burst", "C,30mm,07:00,2h", "--out", out, "--report", report);

        Cli.validate(out);
        assertThat((Double) Cli.column(out, "SELECT sum(mobilised) FROM event_pipes")
                        .get(0))
                .isCloseTo(run.get("mobilised").getAsDouble(), withinPercentage(Cli.ROUNDING));
        Map<String, Object> tap = Cli.query(out, "SELECT * FROM event_nodes WHERE node_id = 'END'")
                .get(0);
        // The front that left C in the first minutes takes 1,170 m at 5 L/s: 69 minutes.
        assertThat((Double) tap.get("arrive_min")).isBetween(420 + 69.0, 420 + 80.0);
        assertThat((Double) tap.get("m3_above"))
                .isCloseTo((Double) tap.get("min_above") * 60 * 0.005, withinPercentage(0.01));
        assertThat(Cli.qgis("classes.py", out + "|layername=event_pipes", out + "|layername=event_nodes")
                        .lines())
                .hasSize(2)
                .allMatch(line -> line.contains("Over 20 NTU"));
        assertThat(Cli.qgis(
                                "animate.py",
                                out + "|layername=event_plume",
                                "2026-06-01T06:30:00Z",
                                "2026-06-01T07:12:00Z",
                                "2026-06-01T08:42:00Z")
                        .lines())
                .satisfiesExactly(
                        before -> assertThat(before).isEqualTo("[]"),
                        spreading -> assertThat(spreading).isEqualTo("['1', '2', '3', '4', '5']"),
                        arrived -> assertThat(arrived).containsOnlyOnce("'6'"));
        assertThat(Files.readString(report)).contains("30 mm burst at C from 07:00 for 2 h", "Mass balance");

        Path after = folder.resolve("after.gpkg");
        Cli.json("risk", chain, "--state", out, "--out", after);
        assertThat(Cli.column(after, "SELECT pipe_id FROM accumulation WHERE fill < 0.05"))
                .containsExactly("1", "2", "3");
    }

    @Test
    void aScenarioFileSaysWhatTheOptionsSay() throws IOException {
        Path source = Files.writeString(folder.resolve("works.csv"), "time,turbidity\n0,0\n3600,8\n7200,0\n86400,0\n");
        Path file = Files.writeString(folder.resolve("scenario.csv"), """
                version,event,place,size,start,duration
                1,run,,,,12h
                1,draw,B,80gpm,02:10,15min
                1,burst,C,1in,02:15,1h
                1,close,6,,05:00,30min
                1,source,R,works.csv,,
                """);
        JsonObject typed = Cli.json(
                "simulate",
                chain,
                "--duration",
                "12h",
                "--draw",
                "B,80gpm,02:10,15min",
                "--burst",
                "C,1in,02:15,1h",
                "--close",
                "6,05:00,30min",
                "--source",
                "R," + source);
        JsonObject filed = Cli.json("simulate", chain, "--scenario", file);
        assertThat(filed.remove("problems").getAsJsonArray())
                .hasSameElementsAs(typed.remove("problems").getAsJsonArray());
        assertThat(filed).isEqualTo(typed);
        assertThat(typed.get("sourced").getAsDouble()).isCloseTo(8 * 3600 * 0.005, withinPercentage(0.01));
    }

    @Test
    void aTapThatIsShutWhileTheWaterPassesIsNotTheWorst() throws IOException {
        String model = CHAIN.replace("END 0 5", "END 0 5 late").replace("A 0 0\nB", "A 0 1\nB")
                + "[PATTERNS]\nlate 0 1\n[TIMES]\nPattern Timestep 12:00\n";
        Path file = Files.writeString(folder.resolve("late.inp"), model);

        JsonObject run =
                Cli.json("simulate", "--model", file, "--draw", "END,15L/s,00:00,11h", "--limit", 20, "--watch", "END");

        assertThat(run.getAsJsonArray("watched")
                        .get(0)
                        .getAsJsonObject()
                        .get("peak_ntu")
                        .getAsDouble())
                .isGreaterThan(20);
        assertThat(run.get("peak_node").getAsString()).isEqualTo("A");
    }

    @Test
    void badInputIsExplained() throws IOException {
        assertThat(Cli.refusal("simulate", chain, "--draw", "Z9,5L/s,07:00,2h")).contains("--draw", "no node 'Z9'");
        assertThat(Cli.refusal("simulate", chain, "--draw", "A,5,07:00,2h")).contains("'5' has no unit");
        assertThat(Cli.refusal("simulate", chain, "--burst", "A,50mm")).contains("J12,50mm,07:00,2h");
        assertThat(Cli.refusal("simulate", chain, "--close", "1,7,2h")).contains("'7' is not a time");
        assertThat(Cli.refusal("simulate", chain, "--watch", "Z9")).contains("--watch", "no node 'Z9'");
        Path backwards = Files.writeString(folder.resolve("back.csv"), "time,turbidity\n0,1\n600,2\n300,3\n900,0\n");
        assertThat(Cli.refusal("simulate", chain, "--source", "R," + backwards)).contains("back.csv", "line 4");
        Path rows = Files.writeString(
                folder.resolve("rows.csv"), "event,place,size,start,duration\nleak,A,,,\ndraw,Z9,1L/s,1h,1h\n");
        assertThat(Cli.refusal("simulate", chain, "--scenario", rows)).contains("line 2", "'leak'", "line 3", "'Z9'");
        Path newer = Files.writeString(folder.resolve("newer.csv"), "version,event\n2,run\n");
        assertThat(Cli.refusal("simulate", chain, "--scenario", newer)).contains("version 2");
    }

    @Test
    void storedResultsCannotAnswerADraw() {
        assertThat(Cli.refusal(
                        "simulate", "--results", Outside.shared("data/models/net1.out"), "--draw", "22,5L/s,07:00,1h"))
                .contains("cannot say what a draw");
    }
}
