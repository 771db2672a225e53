package org.clearmain.sediment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.clearmain.task.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParticleFlowTest {
    private static final Particle FLOC = new Particle(10e-6, 1100);

    @Test
    void smallParticlesSettleByStokessLaw() {
        assertThat(FLOC.settlingSpeed(Water.COOL))
                .isCloseTo(9.81 * 0.1 * 1e-10 / (18 * 1.306e-6), withinPercentage(1e-9));
    }

    @Test
    void settlingIsAboutSeventyPercentFasterAt25ThanAt5Degrees() {
        assertThat(FLOC.settlingSpeed(new Water(25)) / FLOC.settlingSpeed(new Water(5)))
                .isCloseTo(1.7, within(0.02));
        assertThat(new Water(20).viscosity()).isCloseTo(1.002e-6, withinPercentage(0.3));
    }

    @ParameterizedTest
    @CsvSource({"500e-6,2040", "1e-3,2650", "5e-3,7800"})
    void largeParticlesBalanceTheirWeightAgainstDrag(double diameter, double density) {
        double speed = new Particle(diameter, density).settlingSpeed(Water.COOL);
        double reynolds = speed * diameter / 1.306e-6;
        double drag = reynolds > 1000 ? 0.44 : 24 / reynolds * (1 + 0.15 * Math.pow(reynolds, 0.687));

        assertThat(speed)
                .isCloseTo(Math.sqrt(4 * 9.81 * (density / 1000 - 1) * diameter / (3 * drag)), withinPercentage(1e-4));
    }

    @Test
    void settlingRisesWithSizeWithoutAJump() {
        for (double diameter = 20e-6; diameter < 1e-3; diameter *= 1.01) {
            double ratio = new Particle(1.01 * diameter, 2000).settlingSpeed(Water.COOL)
                    / new Particle(diameter, 2000).settlingSpeed(Water.COOL);
            assertThat(ratio).isBetween(1.005, 1.0202);
        }
    }

    @Test
    void theAustralianDefaultSpeedLiesWithinTheDutchRange() {
        DoubleSummaryStatistics speeds = ParticleRange.DUTCH.classes().stream()
                .mapToDouble(size -> size.particle().settlingSpeed(Water.COOL))
                .summaryStatistics();

        assertThat(1.6e-6).isBetween(speeds.getMin(), speeds.getMax());
    }

    @Test
    void thePapersParticleMovesAt63MillimetresASecond() {
        assertThat(at(0.063, Thresholds.DEFAULT).shields()).isCloseTo(1, within(0.015));
        assertThat(DoubleStream.of(0, 0.062, 0.063, 0.198, 0.199)
                        .mapToObj(velocity -> at(velocity, Thresholds.DEFAULT).regime()))
                .containsExactly(
                        Regime.SETTLING, Regime.SETTLING, Regime.BED_LOAD, Regime.BED_LOAD, Regime.RESUSPENSION);
    }

    @Test
    void theAustralianThresholdsAreVelocities() {
        assertThat(DoubleStream.of(0, 0.069, -0.071, 0.199, 0.201)
                        .mapToObj(
                                velocity -> at(velocity, Thresholds.AUSTRALIAN).regime()))
                .containsExactly(
                        Regime.SETTLING, Regime.SETTLING, Regime.BED_LOAD, Regime.BED_LOAD, Regime.RESUSPENSION);
        ParticleFlow flow = at(0.1, Thresholds.AUSTRALIAN);
        assertThat(flow.motionThreshold() / flow.resuspensionThreshold()).isCloseTo(0.12, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"0.0014,10", "1,0.1", "14,0.05"})
    void thresholdsByReynoldsNumberMeetThePapersValues(double reynolds, double motion) {
        double shearVelocity = reynolds * 1.306e-6 / 10e-6;
        ParticleFlow flow =
                Sediment.of(FLOC, Water.COOL, Thresholds.BY_REYNOLDS).in(0.1, 1, 1000 * shearVelocity * shearVelocity);

        assertThat(flow.motionThreshold()).isCloseTo(motion, withinPercentage(1));
        assertThat(flow.resuspensionThreshold()).isCloseTo(10 * motion, withinPercentage(1));
    }

    @Test
    void bedLoadIsMeyerPeterAndMuellers() {
        ParticleFlow flow = Sediment.of(FLOC, Water.COOL, Thresholds.DEFAULT).in(0.1, 0.14, 5 * 100 * 9.81 * 10e-6);
        double volume = 8 * Math.pow(5 - 1, 1.5) * Math.sqrt(0.1 * 9.81 * 1e-15) * 0.1 / 2;

        assertThat(flow.bedLoad()).isCloseTo(1100 * volume, withinPercentage(1e-9));
        assertThat(flow.bedSpeed(0.5)).isCloseTo(volume * 1100 / 0.5, withinPercentage(1e-9));
        assertThat(flow.bedSpeed(1e-6)).as("a thin bed").isEqualTo(flow.shearVelocity());
        assertThat(at(0.05, Thresholds.DEFAULT).bedSpeed(0)).isZero();
    }

    @Test
    void theRouseNumberSetsTheModeAndTheProfile() {
        double shearVelocity = FLOC.settlingSpeed(Water.COOL) / (0.4 * 2);
        ParticleFlow flow =
                Sediment.of(FLOC, Water.COOL, Thresholds.DEFAULT).in(0.1, 1e-4, 1000 * shearVelocity * shearVelocity);

        assertThat(flow.rouse()).isCloseTo(2, within(1e-12));
        assertThat(flow.concentration(0.05)).isEqualTo(1);
        assertThat(flow.concentration(0.5)).isCloseTo(1.0 / (19 * 19), within(1e-12));
        assertThat(DoubleStream.of(1, 2, 3, 8).mapToObj(RouseMode::of))
                .containsExactly(RouseMode.SUSPENDED, RouseMode.HALF_SUSPENDED, RouseMode.BED_LOAD, RouseMode.STAGNANT);
        assertThat(at(0, Thresholds.DEFAULT).mode()).isEqualTo(RouseMode.STAGNANT);
    }

    @Test
    void refusesAParticleThatWouldFloat() {
        assertThatThrownBy(() -> new Particle(10e-6, 1.1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("like 1100");
    }

    /** At the paper's friction factor of 0.02. */
    private static ParticleFlow at(double velocity, Thresholds thresholds) {
        return Sediment.of(FLOC, Water.COOL, thresholds).in(0.1, velocity, 1000 * velocity * velocity * 0.02 / 8);
    }
}
