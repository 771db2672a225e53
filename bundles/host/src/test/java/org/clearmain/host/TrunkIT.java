package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The trunk and events commands, and risk from logged flows. */
class TrunkIT {
    private static final List<String> STREET = Typed.words("--diameter 100mm --roughness 1mm --length 2km");
    private static final List<String> IRON = Typed.words("--alpha 0.6 --beta-e 5e-4");

    /** At 5 L/s in that pipe. */
    private static final double SHEAR = 2.0010;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
    }

    private static double[] column(Path table, int index) throws IOException {
        return Files.readAllLines(table).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
                .toArray();
    }

    private double[] turbidity(Object... options) throws IOException {
        Path out = folder.resolve("out.csv");
        Cli.json("trunk", List.of(options), "--out", out);
        return column(out, 3);
    }

    @Test
    void theReferenceLogIsMatchedRowForRow() throws IOException {
        Path log = Outside.shared("reference/trunk-log.csv");
        double[] ours = turbidity(
                "--flows",
                log,
                Typed.words(
                        "--diameter 303.2mm --roughness 8.5mm --length 6.4km --alpha 2 --beta-e 5e-5 --accumulation 1.85y"));
        double[] exact = column(log, 3);
        assertThat(ours).hasSameSizeAs(exact);
        assertThat(IntStream.range(0, exact.length)
                        .filter(row -> !(Math.abs(ours[row] - exact[row]) <= 0.02 * Math.max(1, exact[row]))))
                .isEmpty();
        assertThat(Files.readAllLines(folder.resolve("out.csv")).get(1)).startsWith("2023-01-01T00:00,16.59,");
    }

    @Test
    void eachLawGivesItsClosedForm() throws IOException {
        Path log = file("log.csv", "time [min],flow [m3/h]|0,18|10,18");
        assertThat(turbidity("--flows", log, STREET, IRON, "--background", "0.1")[1])
                .isCloseTo(0.1 + 40 * 0.6 * 5e-4 * 600 * SHEAR * SHEAR / 2, withinPercentage(0.02));
        assertThat(turbidity("--flows", log, STREET, IRON, Typed.words("--initial cusp:1"))[1])
                .isCloseTo(40 * 0.6 * 5e-4 * 600 * Math.pow(SHEAR - 1, 2) / 2, withinPercentage(0.05));
        // One band acts at half the shear, where this wall has enough for the ten minutes.
        assertThat(turbidity("--flows", log, STREET, IRON, Typed.words("--initial cusp:1 --bands 1"))[1])
                .isCloseTo(40 * 0.6 * 5e-4 * 600 * SHEAR * SHEAR / 2, withinPercentage(0.02));
        double excess = 1 / (1 / (SHEAR - 0.5) + 2e-4 * 600 / 0.5);
        assertThat(turbidity(
                        "--flows", log, STREET, Typed.words("--law podds --coefficient k=-0.5,p=2e-4,n=2,tau_s=0.5"))[
                        1])
                .isCloseTo(40 * 0.5 * (SHEAR - 0.5 - excess), withinPercentage(0.02));
    }

    @Test
    void aChainCarriesUpstreamTurbidityAtTheSpeedOfEachReach() throws IOException {
        // 5 L/s takes 1571 s through the first reach, and 2.5 L/s 3142 s through the second.
        Path log = file(
                "log.csv", "time,flow [L/s],farm [L/s],inlet [NTU]|0,5,2.5,0|100,5,2.5,3|4800,5,2.5,3|4825,5,2.5,3");
        for (String takeOff : List.of("50%", "2.5L/s", "farm")) {
            Path reaches = file(
                    "reaches.csv", "length,diameter [mm],roughness [mm],take_off|1km,100,1," + takeOff + "|1km,100,1,");
            assertThat(turbidity(
                            "--flows",
                            log,
                            "--reaches",
                            reaches,
                            Typed.words("--upstream-column inlet --initial cusp:9")))
                    .containsExactly(0, 0, 0, 3);
        }
    }

    @Test
    void aStoredStateGoesOnAsIfTheRunHadNotStopped() throws IOException {
        String first = "2025-01-01T00:00,4|2025-01-01T00:20,6|2025-01-01T00:40,6";
        String second = "2025-01-01T00:50,7|2025-01-01T01:00,7|2025-01-01T02:00,7";
        double[] whole = turbidity("--flows", file("whole.csv", "time,flow|" + first + "|" + second), STREET);
        Path state = folder.resolve("state.csv");
        turbidity("--flows", file("first.csv", "time,flow|" + first), STREET, "--save-state", state);
        assertThat(turbidity(
                        "--flows",
                        file("second.csv", "time,flow|" + second),
                        STREET,
                        "--state",
                        state,
                        "--save-state",
                        state))
                .containsExactly(Arrays.copyOfRange(whole, 3, 6), within(0.02));
        assertThat(state).content().contains("clearmain_trunk_state,,,1", "2025-01-01T02:00");
    }

    @Test
    void accumulationAndReleaseMayVary() throws IOException {
        // A month of still water, then a shear that takes all that grew.
        Path log = file("log.csv", "time,flow [L/s]|2025-01-01,0|2025-01-31,5|2025-01-31T12:00,5");
        List<Object> run = List.of("trunk", "--flows", log, STREET, IRON, "--initial", "clean");
        double perYear = 0.6 * SHEAR * Math.PI * 0.1 * 2000 * 30 / 365.25;
        assertThat(Cli.json(
                                run,
                                "--temperature",
                                file("cold.csv", "date,temperature [F]|2025-01-01,39.2|2025-02-01,39.2"))
                        .get("released")
                        .getAsDouble())
                .isCloseTo(perYear / 2.7, withinPercentage(0.1));
        assertThat(Cli.json(
                                run,
                                "--accumulation-series",
                                file("seasons.csv", "season,accumulation|winter,2|spring,1|summer,1|autumn,1"),
                                "--by-strength",
                                file("factors.csv", "strength,alpha_factor|0,3"))
                        .get("released")
                        .getAsDouble())
                .isCloseTo(3 * perYear / 2, withinPercentage(0.3));
    }

    @Test
    void theSampleLogHasItsSixEventsAndBothReportsTheirCharts() throws IOException {
        List<Object> main = List.of(
                "--flows",
                Cli.SAMPLE.resolve("trunk-log.csv"),
                Typed.words("--diameter 368mm --roughness 4.7mm --length 935m"));
        Path out = folder.resolve("events.csv");
        Cli.json("events", main, "--min-rise", "10%", "--out", out, "--report", folder.resolve("events.html"));
        assertThat(Files.readAllLines(out).stream().skip(1).map(line -> line.substring(5, 10)))
                .containsExactly("02-11", "04-15", "05-28", "08-12", "10-14", "11-26");
        assertThat(folder.resolve("events.html")).content().contains("6 events", "<img");
        Cli.json("trunk", main, "--report", folder.resolve("trunk.html"));
        assertThat(Files.readString(folder.resolve("trunk.html")).split("<img", -1))
                .hasSize(5);
    }

    @Test
    void aLoggedFlushLowersThatPipesRisk() throws IOException {
        String rows = IntStream.rangeClosed(0, 30)
                .mapToObj(day -> LocalDate.of(2025, 1, 1).plusDays(day) + ",2," + (day == 28 ? 12 : 2))
                .collect(Collectors.joining("|"));
        Path out = folder.resolve("risk.gpkg");
        Cli.json(
                "risk",
                "--pipes",
                file("mains.csv", "pipe_id,diameter_mm|A,100|B,100"),
                "--flows",
                file("log.csv", "time,A,B|" + rows),
                Typed.words("--flow-unit L/s --as-of 2025-02-01 --out"),
                out);
        List<Object> risks = Cli.column(out, "SELECT ntu_event FROM risk ORDER BY pipe_id");
        assertThat((Double) risks.get(1)).isPositive().isLessThan((Double) risks.get(0) / 10);
        assertThat(Cli.column(out, "SELECT q_peak FROM risk")).containsExactly(2.0, 2.0);
    }

    @Test
    void badInputIsRefusedWithItsCauseAndNothingIsOverwritten() throws IOException {
        Path log = file("log.csv", "time,flow|0,5|600,5");
        assertThat(Cli.refusal("trunk", "--flows", file("back.csv", "time,flow|600,5|0,5"), STREET))
                .contains("back.csv, line 3", "backwards");
        assertThat(Cli.refusal("trunk", "--flows", log, Typed.words("--diameter 100 --length 1km")))
                .contains("--diameter", "no unit");
        assertThat(Cli.refusal("trunk", "--flows", log, "--diameter", "100mm")).contains("--length");
        assertThat(Cli.refusal("trunk", "--flows", log, STREET, "--law", "other"))
                .contains("podds, vcdm");
        assertThat(Cli.refusal("trunk", "--flows", log, STREET, "--initial", "ramp:2,1"))
                .contains("--initial");
        assertThat(Cli.refusal("trunk", "--flows", log, STREET, "--out", log)).contains("log.csv");
        assertThat(log).hasContent("time,flow\n0,5\n600,5");
    }
}
