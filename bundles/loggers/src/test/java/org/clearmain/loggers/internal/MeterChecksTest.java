package org.clearmain.loggers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.asset.Pipe;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.series.Period;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A 100 mm pipe, in which 10 m/s is 78.5 L/s, logged hourly from 1 January at 2 and 5 L/s by turns. */
class MeterChecksTest {
    @TempDir
    Path folder;

    private final ProblemLog problems = new ProblemLog();

    private static int usual(int hour) {
        return hour % 2 == 0 ? 2 : 5;
    }

    private Hydraulics read(int days, String asOf, IntUnaryOperator litresAtHour) throws IOException {
        String text = IntStream.range(0, days * 24)
                .mapToObj(hour ->
                        LocalDateTime.of(2024, 1, 1, 0, 0).plusHours(hour) + "," + litresAtHour.applyAsInt(hour))
                .collect(Collectors.joining("\n", "time,A [L/s]\n", ""));
        Path file = Files.writeString(folder.resolve("flows.csv"), text);
        return new FlowsProvider()
                .cycle(
                        HydraulicsRequest.of("flows", file.toString())
                                .withOption("as-of", asOf)
                                .withPipes(
                                        List.of(Pipe.withId("A").diameter(0.1).build())),
                        problems);
    }

    private static double ordinaryPeak(Hydraulics hydraulics) {
        return IntStream.range(0, hydraulics.stepCount())
                .mapToDouble(step -> hydraulics.flow(step, 0))
                .max()
                .orElseThrow();
    }

    private static double loggedPeak(Hydraulics hydraulics) {
        return hydraulics.history(0).orElseThrow().highest(Period.ALWAYS);
    }

    private List<String> warnings() {
        return problems.problems().stream()
                .filter(problem -> problem.severity() == Problem.Severity.WARNING)
                .map(problem -> problem.pipeId() + " " + problem.code())
                .toList();
    }

    @Test
    void anImpossibleReadingIsDroppedButALoneOneIsOnlyReported() throws IOException {
        assertThat(loggedPeak(read(30, "2025-01-01", hour -> hour == 50 ? 79 : hour == 100 ? 78 : usual(hour))))
                .isEqualTo(0.078);
        assertThat(warnings()).containsExactly("A impossible_flow", "A lone_reading");
    }

    @Test
    void aLogInTheWrongUnitIsRefused() {
        assertThatThrownBy(() -> read(3, "2025-01-01", hour -> 20 * usual(hour)))
                .hasMessageContaining("unit of flow");
    }

    @Test
    void flowsAfterTheDateAreNotOrdinary() throws IOException {
        assertThat(ordinaryPeak(read(70, "2024-01-15", hour -> usual(hour) * (hour < 14 * 24 ? 1 : 3))))
                .isEqualTo(5e-3);
        assertThat(warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void aStuckMeterIsNotOrdinary(int litres) throws IOException {
        assertThat(ordinaryPeak(read(70, "2025-01-01", hour -> hour < 20 * 24 ? usual(hour) : litres)))
                .isEqualTo(5e-3);
        assertThat(warnings()).containsExactly("A meter_stuck");
    }

    @Test
    void aBurstInAShortLogIsHistoryAlone() throws IOException {
        Hydraulics hydraulics = read(13, "2025-01-01", hour -> hour / 3 == 82 ? 20 : usual(hour));
        assertThat(ordinaryPeak(hydraulics)).isEqualTo(5e-3);
        assertThat(loggedPeak(hydraulics)).isEqualTo(20e-3);
        assertThat(warnings()).containsExactly("A unusual_day");
    }

    @Test
    void aPeakThatComesEveryWeekIsOrdinary() throws IOException {
        assertThat(ordinaryPeak(read(14, "2025-01-01", hour -> hour % 168 / 3 == 20 ? 20 : usual(hour))))
                .isEqualTo(20e-3);
        assertThat(warnings()).isEmpty();
    }
}
