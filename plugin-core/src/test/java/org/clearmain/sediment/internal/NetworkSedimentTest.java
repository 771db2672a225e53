package org.clearmain.sediment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.Friction;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.hydraulics.SolvedSteps;
import org.clearmain.hydraulics.Tank;
import org.clearmain.risk.Status;
import org.clearmain.sediment.LinkSediment;
import org.clearmain.sediment.Particle;
import org.clearmain.sediment.ParticleRange;
import org.clearmain.sediment.PipeSediment;
import org.clearmain.sediment.Regime;
import org.clearmain.sediment.SedimentAssessment;
import org.clearmain.sediment.SedimentOptions;
import org.clearmain.sediment.SizeClass;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Si;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkSedimentTest {
    private static final Friction FRICTION = Friction.darcyWeisbach(1e-4, Si.VISCOSITY);
    private static final double AREA = Math.PI * 0.1 * 0.1 / 4;
    private static final double SETTLING = 9.81 * 0.1 * 1e-10 / (18 * 1.306e-6);
    private static final double LOAD = 1e-4;

    /** The paper's particle moves at 0.063 m/s and is lifted at 0.198. */
    private static final SedimentOptions OPTIONS = SedimentOptions.defaults().withFrictionFactor(0.02);

    @ParameterizedTest
    @ValueSource(doubles = {0.04, -0.04})
    void depositionInOneLongPipeIsExponential(double velocity) {
        double[] flows = new double[10];
        Arrays.fill(flows, velocity * AREA);
        SedimentAssessment result = assess(SolvedSteps.of(chain(10, 300)).step(Si.DAY, flows), OPTIONS);

        // From when the front passes, the bed at x gains us D C0 exp(−x/λ) each second.
        double fall = 0.04 * AREA / (SETTLING * 0.1);
        DoubleUnaryOperator upTo =
                x -> -SETTLING * 0.1 * LOAD * fall * Math.exp(-x / fall) * (30 * Si.DAY - (x + fall) / 0.04);
        for (int i = 0; i < 10; i++) {
            double exact = (upTo.applyAsDouble(300 * (i + 1)) - upTo.applyAsDouble(300 * i)) / 300;
            assertThat(result.pipes().get(velocity > 0 ? i : 9 - i).deposit().orElseThrow())
                    .isCloseTo(exact, withinPercentage(0.1));
        }
        assertThat(result.balance().entered()).isCloseTo(0.04 * AREA * LOAD * 30 * Si.DAY, withinPercentage(1e-9));
        assertThat(result.balance().error()).isLessThan(1e-12);
    }

    @Test
    void bedLoadCreepsOnAndGathersWhereTheFlowSlows() {
        SedimentAssessment result =
                assess(SolvedSteps.of(chain(2, 1000)).step(Si.DAY, 0.1 * AREA, 0.001 * AREA), OPTIONS);

        // The first bed is steady: what has settled above a point passes it at u*.
        double fall = 0.1 * AREA / (SETTLING * 0.1);
        double exact = 0.1 * AREA * LOAD / (0.1 * Math.sqrt(0.02 / 8)) * (1 + fall / 1000 * Math.expm1(-1000 / fall));
        assertThat(result.pipes().get(0).deposit().orElseThrow()).isCloseTo(exact, withinPercentage(5));
        // All that enters the slow pipe stays: what was in suspension, and its share of the bed load.
        assertThat(result.pipes().get(1).mass().orElseThrow())
                .isCloseTo(0.001 * AREA * LOAD * 30 * Si.DAY, withinPercentage(5));
    }

    @Test
    void aDailyPeakKeepsAPipeClean() {
        SedimentAssessment result = assess(
                SolvedSteps.of(chain(1, 100))
                        .step(15 * Si.HOUR, 0.02 * AREA)
                        .step(7 * Si.HOUR, -0.1 * AREA)
                        .step(2 * Si.HOUR, 0.3 * AREA),
                OPTIONS);
        PipeSediment main = result.pipes().get(0);
        LinkSediment link = main.slowest().orElseThrow();

        assertThat(Arrays.stream(Regime.values()).map(regime -> link.hours(0, regime)))
                .containsExactly(15.0, 7.0, 2.0);
        assertThat(link.atPeak(0).regime()).isEqualTo(Regime.RESUSPENSION);
        assertThat(main.isSelfCleaning()).isTrue();
        assertThat(main.deposit()).hasValue(0);
    }

    @Test
    void selfCleaningNeedsThePeakOnEveryDay() {
        SolvedSteps.Builder steps =
                SolvedSteps.of(chain(1, 100)).step(Si.DAY, 0.3 * AREA).step(Si.DAY, 0.15 * AREA);

        assertThat(assess(steps, OPTIONS).pipes().get(0).isSelfCleaning()).isFalse();
        assertThat(assess(steps, OPTIONS.withSelfCleaning(0.1)).pipes().get(0).isSelfCleaning())
                .isTrue();
    }

    @Test
    void aSourceMayHaveItsOwnLoadAndClassesAddUp() {
        SolvedSteps.Builder steps = SolvedSteps.of(chain(1, 500)).step(Si.DAY, 0.005 * AREA);
        SizeClass coarse = new SizeClass(new Particle(30e-6, 1300), 3);
        SizeClass fine = new SizeClass(new Particle(3e-6, 1100), 1);
        ToDoubleFunction<SedimentOptions> deposit =
                options -> assess(steps, options).pipes().get(0).deposit().orElseThrow();

        assertThat(deposit.applyAsDouble(
                        OPTIONS.withClasses(List.of(coarse, fine)).withSource("n0", 4 * LOAD)))
                .isCloseTo(
                        3 * deposit.applyAsDouble(OPTIONS.withClasses(List.of(coarse)))
                                + deposit.applyAsDouble(OPTIONS.withClasses(List.of(fine))),
                        withinPercentage(1e-9));
        assertThat(assess(steps, OPTIONS.withSource("n1", LOAD)).problems())
                .extracting(Problem::code)
                .contains("source_idle");
        assertThatThrownBy(() -> assess(steps, OPTIONS.withSource("nowhere", LOAD)))
                .isInstanceOf(InputException.class);
    }

    @Test
    void massClosesWithRingsTanksReversalsAndStillWater() {
        Random random = new Random(8);
        for (int trial = 0; trial < 20; trial++) {
            List<Node> nodes = new ArrayList<>(
                    List.of(Node.reservoir("r"), Node.tank("t", new Tank(20, 40, Tank.Mixing.COMPLETE, 0))));
            IntStream.range(0, 8).forEach(i -> nodes.add(Node.junction("j" + i)));
            List<Link> links = IntStream.range(0, 20)
                    .mapToObj(i -> i < 3
                            ? Link.device("d" + i, Link.Kind.PUMP, random.nextInt(10), random.nextInt(10))
                            : Link.pipe(
                                    "p" + i,
                                    random.nextInt(10),
                                    random.nextInt(10),
                                    1 + random.nextInt(400),
                                    0.1,
                                    FRICTION))
                    .toList();
            SolvedSteps.Builder steps = SolvedSteps.of(new Network(nodes, links));
            for (int step = 0; step < 9; step++) {
                steps.step(
                        100 + random.nextInt(20_000),
                        random.doubles(20, -0.3, 0.3)
                                .map(v -> Math.abs(v) < 0.03 ? 0 : v * AREA)
                                .toArray());
            }
            SedimentAssessment result = assess(steps, OPTIONS.withDays(5).withClasses(ParticleRange.UK.classes()));

            assertThat(result.balances())
                    .allSatisfy(balance -> assertThat(balance.error()).isLessThan(1e-10));
            assertThat(result.balance().deposited()).isPositive();
            assertThat(result.pipes())
                    .allSatisfy(main -> assertThat(main.deposit().orElseThrow()).isNotNegative());
        }
    }

    @Test
    void aFlowThatIsNotANumberSpoilsOnlyItsOwnPipe() {
        SedimentAssessment result =
                assess(SolvedSteps.of(chain(2, 100)).step(Si.DAY, 0.01 * AREA, Double.NaN), OPTIONS);

        assertThat(result.pipes()).extracting(PipeSediment::status).containsExactly(Status.OK, Status.BAD_HYDRAULICS);
        assertThat(result.pipes().get(1).deposit()).isEmpty();
        assertThat(result.balance().error()).isLessThan(1e-12);
    }

    @Test
    void aMainWithNoPlaceInTheNetworkIsFedWithSourceWater() {
        Network loose = new Network(
                List.of(),
                List.of(
                        Link.pipe("known", Link.UNCONNECTED, Link.UNCONNECTED, 300, 0.1, FRICTION),
                        Link.pipe("no length", Link.UNCONNECTED, Link.UNCONNECTED, 0, 0.1, FRICTION)));
        SedimentAssessment result = assess(SolvedSteps.of(loose).step(Si.DAY, 0.04 * AREA, 0.04 * AREA), OPTIONS);
        SedimentAssessment connected = assess(SolvedSteps.of(chain(1, 300)).step(Si.DAY, 0.04 * AREA), OPTIONS);

        assertThat(result.pipes().get(0).deposit())
                .isEqualTo(connected.pipes().get(0).deposit());
        assertThat(result.pipes().get(1).deposit()).isEmpty();
        assertThat(result.problems()).extracting(Problem::code).contains("sediment_unconnected");
    }

    /** Pipes of 100 mm in a row, between two reservoirs. */
    private static Network chain(int pipes, double length) {
        return new Network(
                IntStream.rangeClosed(0, pipes)
                        .mapToObj(i -> i % pipes == 0 ? Node.reservoir("n" + i) : Node.junction("n" + i))
                        .toList(),
                IntStream.range(0, pipes)
                        .mapToObj(i -> Link.pipe("p" + i, i, i + 1, length, 0.1, FRICTION))
                        .toList());
    }

    private static SedimentAssessment assess(SolvedSteps.Builder steps, SedimentOptions options) {
        return new NetworkSediment().assess(Pairing.ofModel(steps.build()), options, Monitor.SILENT);
    }
}
