package org.clearmain.loggers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.asset.Pipe;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.risk.RiskOptions;
import org.clearmain.risk.internal.Assessor;
import org.clearmain.state.StoredWall;
import org.clearmain.state.WallOptions;
import org.clearmain.task.Monitor;
import org.clearmain.units.Si;
import org.clearmain.wall.Vcdm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlowsProviderTest {
    private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);
    private static final Vcdm IRON = Vcdm.of(0.59, 5.7e-4, 1.5);

    @TempDir
    Path folder;

    /** Two like pipes at 2 L/s by night and 5 by day, of which B carries 12 L/s for the whole of day 40. */
    private Hydraulics hydraulics() throws IOException {
        String text = IntStream.rangeClosed(0, 60 * 24)
                .mapToObj(hour -> {
                    int flow = hour % 24 < 12 ? 2 : 5;
                    return START.plusHours(hour) + "," + flow + "," + (hour / 24 == 40 ? 12 : flow) + ",,1\n";
                })
                .collect(Collectors.joining("", "time,A [L/s],M2 [L/s],C [L/s],stray [L/s]\n", ""));
        Path file = Files.writeString(folder.resolve("flows.csv"), text);
        return new FlowsProvider()
                .cycle(
                        HydraulicsRequest.of("flows", file.toString())
                                .withOption(
                                        "meters",
                                        Files.writeString(folder.resolve("meters.csv"), "meter,pipe\nM2,B\n")
                                                .toString())
                                .withPipes(pipes()),
                        Monitor.SILENT);
    }

    private static List<Pipe> pipes() {
        return Stream.of("A", "B", "C")
                .map(id -> Pipe.withId(id)
                        .diameter(0.1)
                        .roughness(1e-3)
                        .length(100)
                        .build())
                .toList();
    }

    private List<StoredWall> walls(WallOptions options) throws IOException {
        return new Assessor()
                .assess(Pairing.byId(pipes(), hydraulics()), RiskOptions.of(options), Monitor.SILENT)
                .walls();
    }

    @Test
    void aFlushIsHistoryAndNotPartOfTheCycle() throws IOException {
        Hydraulics hydraulics = hydraulics();
        assertThat(hydraulics.network().links()).extracting(Link::id).containsExactly("A", "B");
        assertThat(hydraulics.duration()).isEqualTo(7 * Si.DAY);
        assertThat(IntStream.range(0, hydraulics.stepCount())
                        .mapToDouble(step -> hydraulics.flow(step, 1))
                        .max())
                .hasValue(5e-3);
    }

    @Test
    void theWallRegrowsFromTheDayOfALoggedFlush() throws IOException {
        // 5 L/s is 2 Pa and 12 L/s over 11, so the flush alone bares the wall at 6 Pa.
        List<StoredWall> walls = walls(WallOptions.asOf(START.toLocalDate().plusDays(141)));
        assertThat(walls.get(0).profile().phiAt(6)).isEqualTo(1);
        assertThat(walls.get(1).profile().phiAt(6)).isCloseTo(100 * Si.DAY * IRON.betaR(), within(1e-9));
        assertThat(walls(WallOptions.asOf(START.toLocalDate().plusDays(40)))
                        .get(1)
                        .profile()
                        .phiAt(6))
                .isEqualTo(1);
    }

    @Test
    void metersThatMatchNoPipeAreRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("other.csv"), "time,X,Y\n0,1,2\n");
        assertThatThrownBy(() -> new FlowsProvider()
                        .cycle(HydraulicsRequest.of("flows", file.toString()).withPipes(pipes()), Monitor.SILENT))
                .hasMessageContaining("[X, Y]")
                .hasMessageContaining("'A'");
    }
}
