package org.clearmain.wall.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.task.InputException;
import org.clearmain.units.Si;
import org.clearmain.wall.StrengthCurve;
import org.clearmain.wall.Vcdm;
import org.clearmain.wall.Wall;
import org.clearmain.wall.WallModel;
import org.clearmain.wall.WallProfile;
import org.clearmain.wall.WallStart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What every wall law must do. */
class WallLawContractTest {
    private static final Vcdm IRON = Vcdm.of(0.6, 5e-4, 1.5);
    private static final WallStart START = WallStart.of(IRON, WallProfile.cusp(1), 1);

    static Stream<Arguments> walls() {
        WallModel vcdm = WallModel.of(new VcdmLaw());
        WallModel podds = WallModel.of(new PoddsLaw());
        StrengthCurve rising = StrengthCurve.of(new double[] {0, 4}, new double[] {0.5, 2});
        return Stream.of(
                Arguments.of(vcdm, START),
                Arguments.of(vcdm, START.withEqualBands(400, 4)),
                Arguments.of(vcdm, START.withFactors(rising, rising)),
                Arguments.of(podds, START),
                Arguments.of(podds.with("n", 1), START),
                Arguments.of(podds.with("k", -2).with("b", 1.7).with("Cmax", 9).with("n", 0.8), START));
    }

    @ParameterizedTest
    @MethodSource("walls")
    void shearThatTheWallIsUsedToReleasesNothing(WallModel model, WallStart start) {
        assertThat(model.wall(start).advance(0, 3600)).isZero();
        assertThat(model.wall(start).advance(0.99, 3600)).isCloseTo(0, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("walls")
    void theLengthOfAStepDoesNotMatter(WallModel model, WallStart start) {
        Wall stepped = model.wall(start);
        double sum =
                IntStream.range(0, 90).mapToDouble(i -> stepped.advance(3, 20)).sum();
        assertThat(sum).isPositive().isCloseTo(model.wall(start).advance(3, 1800), withinPercentage(1e-7));
    }

    @ParameterizedTest
    @MethodSource("walls")
    void whatIsReleasedLeavesTheStoreAndNoMoreCanBe(WallModel model, WallStart start) {
        Wall wall = model.wall(start);
        wall.setAccumulationRate(0);
        double before = wall.stored(3);
        double released = wall.advance(3, 900);
        assertThat(released).isPositive().isCloseTo(before - wall.stored(3), withinPercentage(1e-7));
        assertThat(released + wall.advance(3, 1e12)).isCloseTo(before, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @MethodSource("walls")
    void moreShearReleasesMore(WallModel model, WallStart start) {
        assertThat(DoubleStream.of(1.5, 2, 3, 4)
                        .map(shear -> model.wall(start).advance(shear, 600))
                        .toArray())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("walls")
    void aCopyGoesItsOwnWay(WallModel model, WallStart start) {
        Wall wall = model.wall(start);
        wall.advance(2, 600);
        double byCopy = wall.copy().advance(3, 600);
        assertThat(wall.advance(3, 600)).isPositive().isEqualTo(byCopy);
    }

    @ParameterizedTest
    @MethodSource("walls")
    void aWallGoesOnFromItsProfile(WallModel model, WallStart start) {
        Wall wall = model.wall(start);
        wall.advance(3, 1500);
        WallStart stored = WallStart.of(IRON, wall.profile(), 0).withFactors(start.alphaFactor(), start.betaEFactor());
        assertThat(model.wall(stored).advance(3.5, 600)).isCloseTo(wall.advance(3.5, 600), withinPercentage(0.1));
    }

    @ParameterizedTest
    @MethodSource("walls")
    void materialGrowsBackOnlyIfTheLawSaysSo(WallModel model, WallStart start) {
        Wall wall = model.wall(start);
        wall.advance(3, Si.DAY);
        double before = wall.stored(3);
        wall.advance(0.5, Si.YEAR);
        assertThat(wall.stored(3) > before).isEqualTo(model.law().regrows());
    }

    @Test
    void lawsAndCoefficientsAreFoundByNameOrRefusedWithTheChoices() {
        LawRegistry laws = new LawRegistry();
        laws.addLaw(new VcdmLaw());
        laws.addLaw(new PoddsLaw());
        assertThat(laws.named("PODDS").with("C-max", 3).given()).containsExactly(entry("c_max", 3.0));
        assertThatThrownBy(() -> laws.named("other"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("podds, vcdm");
        assertThatThrownBy(() -> laws.named("vcdm").with("k", 1)).hasMessageContaining("beta_e");
        assertThatThrownBy(() -> laws.named("podds").with("k", 1).wall(START)).hasMessageContaining("less than 0");
    }
}
