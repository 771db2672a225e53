package org.clearmain.learning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.clearmain.asset.MaterialClass;
import org.clearmain.dating.WallBatches;
import org.clearmain.learning.PeakReading;
import org.clearmain.parameters.Size;
import org.clearmain.parameters.Spread;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test has one reading, from one main of its own, which the prior puts at 100 NTU so that the floor plays no part. */
class HierarchicalFitTest {
    private static final Spread SPREAD = new Spread(1, 0.3);
    private static final int UNTESTED = 19;
    private static final double ERROR = 0.26 * 0.26 + 0.15 * 0.15;

    private static HierarchicalFit fit(PeakReading... readings) {
        return new HierarchicalFit(
                IntStream.rangeClosed(0, UNTESTED)
                        .mapToObj(i -> new WallBatches.Batch("p" + i, MaterialClass.LINED, Size.SMALL, SPREAD, false))
                        .toList(),
                IntStream.range(0, readings.length)
                        .mapToObj(i -> new Observation(i, readings[i], new Supply(new int[] {i}, new double[] {100})))
                        .toList());
    }

    private static PeakReading of(double ntu) {
        return new PeakReading(0, ntu);
    }

    @Test
    void givesTheTextbookPosteriorOfANormalMean() {
        HierarchicalFit fit = fit(of(200), of(300), of(400));

        double each = 0.3 * 0.3 + ERROR;
        double variance = 1 / (1 + 3 / each);
        assertThat(fit.shift(UNTESTED)).isCloseTo(variance * Math.log(2 * 3 * 4) / each, within(0.005));
        assertThat(fit.model().covariance(fit.effectsOf(UNTESTED), fit.effectsOf(UNTESTED)))
                .isCloseTo(variance + 0.3 * 0.3, withinPercentage(1));
    }

    @Test
    void leavingATestOutIsTheSameAsNeverDoingIt() {
        HierarchicalFit.Forecast forecast =
                fit(of(200), of(300), of(400)).leavingEachTestOut().get(2);

        assertThat(Observation.unscaled(forecast.median()))
                .isCloseTo(100 * Math.exp(fit(of(200), of(300)).shift(UNTESTED)), withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3, 20_000})
    void oneWildReadingDoesNotDragItsClass(double wild) {
        HierarchicalFit fit = fit(of(180), of(200), of(220), of(200), of(wild));

        assertThat(fit.shift(UNTESTED))
                .isCloseTo(fit(of(180), of(200), of(220), of(200)).shift(UNTESTED), within(0.1));
        assertThat(IntStream.range(0, 5).filter(fit::isWild)).containsExactly(4);
    }

    @Test
    void aLowerBoundGivesTheMeanOfATruncatedNormal() {
        // Above its median, a normal variable has a mean of √(2/π) standard deviations.
        double deviation = Math.sqrt(1 + 0.3 * 0.3 + ERROR);

        assertThat(fit(new PeakReading(0, 100, PeakReading.Bound.AT_LEAST, 0)).shift(UNTESTED))
                .isCloseTo(Math.sqrt(2 / Math.PI) / deviation, within(0.01));
    }

    @Test
    void anUpperBoundIsItsMirrorImage() {
        double deviation = Math.sqrt(1 + 0.3 * 0.3 + ERROR);

        assertThat(fit(new PeakReading(0, 100, PeakReading.Bound.AT_MOST, 0)).shift(UNTESTED))
                .isCloseTo(-Math.sqrt(2 / Math.PI) / deviation, within(0.01));
    }

    /** The prior says that readings differ by 0.42 in their logarithms. */
    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1.5})
    void readingsThatScatterMoreThanAssumedGetRangesThatHoldThem(double scatter) {
        HierarchicalFit fit = fit(IntStream.range(0, 18)
                .mapToObj(i -> of(100
                        * Math.exp(scatter * new NormalDistribution().inverseCumulativeProbability((i + 0.5) / 18))))
                .toArray(PeakReading[]::new));

        assertThat(fit.leavingEachTestOut())
                .allSatisfy(forecast -> assertThat(forecast.deviation()).isCloseTo(scatter, withinPercentage(20)));
        assertThat(fit.widening() * Math.sqrt(fit.model().covariance(fit.effectsOf(0), fit.effectsOf(0))))
                .as("a tested main is no surer than its own scatter allows")
                .isGreaterThan(0.3);
    }

    @Test
    void aLowerBoundFarBelowTheOthersDoesNotPullThemDown() {
        assertThat(fit(of(900), of(1000), new PeakReading(0, 150, PeakReading.Bound.AT_LEAST, 0))
                        .shift(UNTESTED))
                .isCloseTo(fit(of(900), of(1000)).shift(UNTESTED), within(0.01));
    }
}
