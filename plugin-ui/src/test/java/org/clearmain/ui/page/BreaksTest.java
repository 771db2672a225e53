package org.clearmain.ui.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BreaksTest {
    private static double squares(double[] values, double above, double upTo) {
        double[] inside = Arrays.stream(values)
                .filter(value -> value > above && value <= upTo)
                .toArray();
        double mean = Arrays.stream(inside).average().orElse(0);
        return Arrays.stream(inside)
                .map(value -> (value - mean) * (value - mean))
                .sum();
    }

    private static double cost(double[] values, double first, double second) {
        return squares(values, -1, first) + squares(values, first, second) + squares(values, second, 1000);
    }

    @Test
    void quantilesHoldEqualNumbers() {
        assertThat(Breaks.quantile(
                        IntStream.rangeClosed(1, 100).asDoubleStream().toArray(), 4))
                .containsExactly(25.0, 50.0, 75.0);
    }

    @Test
    void tiesGiveFewerClassesAndNoEmptyOnes() {
        double[] values = {0, 0, 0, 0, 0, 0, 7, 7, 7, 7};
        assertThat(Breaks.quantile(values, 5)).containsExactly(0.0);
        assertThat(Breaks.natural(values, 12)).containsExactly(0.0);
    }

    @Property(seed = "7", tries = 50)
    void noBreaksBeatTheNaturalOnes(@ForAll long seed) {
        double[] values = new Random(seed)
                .ints(0, 1000)
                .distinct()
                .limit(20)
                .sorted()
                .asDoubleStream()
                .toArray();
        List<Double> breaks = Breaks.natural(values, 3);
        for (int first = 0; first < values.length; first++) {
            for (int second = first; second < values.length; second++) {
                assertThat(cost(values, breaks.get(0), breaks.get(1)))
                        .isLessThanOrEqualTo(cost(values, values[first], values[second]) + 1e-6);
            }
        }
    }
}
