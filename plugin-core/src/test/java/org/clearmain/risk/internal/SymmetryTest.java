package org.clearmain.risk.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.clearmain.asset.MaterialClass;
import org.clearmain.asset.Pipe;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.hydraulics.SolvedSteps;
import org.clearmain.risk.RiskAssessment;
import org.clearmain.risk.RiskOptions;
import org.clearmain.state.StoredWall;
import org.clearmain.state.WallOptions;
import org.clearmain.task.Monitor;
import org.clearmain.units.Si;
import org.junit.jupiter.api.Test;

/** Risk must not depend on how a network happens to be drawn, listed or run. */
class SymmetryTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 1);
    private static final int STEPS = 16;

    private record Main(
            String id, double length, double bore, MaterialClass material, LocalDate cleaned, List<Double> flows) {
        Main with(String newId, double newLength, double sign) {
            return new Main(
                    newId,
                    newLength,
                    bore,
                    material,
                    cleaned,
                    flows.stream().map(flow -> sign * flow).toList());
        }
    }

    private static List<Main> anyMains(Random random) {
        return IntStream.range(0, 12)
                .mapToObj(i -> new Main(
                        "m" + i,
                        random.nextDouble(5, 500),
                        random.nextDouble(0.05, 0.6),
                        MaterialClass.values()[random.nextInt(4)],
                        TODAY.minusDays(random.nextInt(400, 2000)),
                        random.doubles(STEPS, -0.01, 0.02).boxed().toList()))
                .toList();
    }

    /** On a two-day cycle. */
    private static RiskAssessment assess(List<Main> mains, WallOptions walls) {
        List<Pipe> pipes = mains.stream()
                .map(main -> Pipe.withId(main.id())
                        .length(main.length())
                        .diameter(main.bore())
                        .material(main.material())
                        .cleaned(main.cleaned())
                        .build())
                .toList();
        SolvedSteps.Builder steps = SolvedSteps.of(
                new Network(List.of(), pipes.stream().map(Link::standingFor).toList()));
        IntStream.range(0, STEPS)
                .forEach(step -> steps.step(
                        3 * Si.HOUR,
                        mains.stream()
                                .mapToDouble(main -> main.flows().get(step))
                                .toArray()));
        return new Assessor().assess(Pairing.byId(pipes, steps.build()), RiskOptions.of(walls), Monitor.SILENT);
    }

    private static Map<String, Double> turbidity(RiskAssessment result) {
        return result.pipes().stream()
                .collect(Collectors.toMap(
                        risk -> risk.pipe().id(),
                        risk -> risk.worst().orElseThrow().turbidity()));
    }

    private static Map<String, Double> turbidity(List<Main> mains) {
        return turbidity(assess(mains, WallOptions.asOf(TODAY)));
    }

    @Property(seed = "5", tries = 40)
    void splittingChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        List<Main> mains = anyMains(random);
        double share = random.nextDouble(0.01, 0.99);
        List<Main> halves = mains.stream()
                .flatMap(main -> Stream.of(
                        main.with(main.id(), share * main.length(), 1),
                        main.with(main.id() + "b", (1 - share) * main.length(), 1)))
                .toList();
        Map<String, Double> split = turbidity(halves);
        turbidity(mains)
                .forEach((id, ntu) -> assertThat(split).containsEntry(id, ntu).containsEntry(id + "b", ntu));
    }

    @Property(seed = "6", tries = 40)
    void reversingAndShufflingChangeNothing(@ForAll long seed) {
        Random random = new Random(seed);
        List<Main> mains = anyMains(random);
        List<Main> redrawn = new ArrayList<>();
        mains.forEach(main -> redrawn.add(main.with(main.id(), main.length(), random.nextBoolean() ? 1 : -1)));
        Collections.shuffle(redrawn, random);
        assertThat(turbidity(redrawn)).isEqualTo(turbidity(mains));
    }

    @Property(seed = "7", tries = 40)
    void resumingEqualsOneLongRun(@ForAll long seed) {
        Random random = new Random(seed);
        List<Main> mains = anyMains(random);
        List<StoredWall> stored = assess(mains, WallOptions.asOf(TODAY.minusDays(random.nextInt(400))))
                .walls();
        // With the dates taken away, only the stored walls can give the right answer.
        List<Main> undated = mains.stream()
                .map(main -> new Main(
                        main.id(), main.length(), main.bore(), main.material(), LocalDate.of(1900, 1, 1), main.flows()))
                .toList();
        Map<String, Double> resumed =
                turbidity(assess(undated, WallOptions.asOf(TODAY).withStored(stored)));
        turbidity(mains).forEach((id, ntu) -> assertThat(resumed.get(id)).isCloseTo(ntu, within(1e-9)));
    }

    @Test
    void theNumberOfThreadsChangesNothing() throws Exception {
        List<Main> mains = anyMains(new Random(8));
        List<Map<String, Double>> results = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(pool.submit(() -> turbidity(mains)).get());
            pool.shutdown();
        }
        assertThat(results.get(0)).isEqualTo(results.get(1));
    }
}
