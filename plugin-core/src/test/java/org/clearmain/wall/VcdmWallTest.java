package org.clearmain.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.clearmain.task.InputException;
import org.clearmain.units.Si;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VcdmWallTest {
    private static final Vcdm IRON = Vcdm.of(0.6, 5e-4, 1.5);

    /** From a full wall: α βe t τ²/2 until the weakest material is gone, and α (τ − 1/(2 βe t)) after. */
    private static double exact(double shear, double seconds) {
        double rate = 5e-4 * seconds;
        return rate * shear <= 1 ? 0.6 * rate * shear * shear / 2 : 0.6 * (shear - 1 / (2 * rate));
    }

    @ParameterizedTest
    @CsvSource({"1, 900", "2, 1000", "5, 900", "3, 86400"})
    void releaseFromAFullWallMatchesTheExactAnswer(double shear, double seconds) {
        assertThat(IRON.release(WallProfile.FULL, shear, seconds))
                .isCloseTo(exact(shear, seconds), withinPercentage(1e-10));
        VcdmWall wall = new VcdmWall(IRON, WallProfile.FULL, Bands.equal(1000, shear));
        double released = IntStream.range(0, 50)
                .mapToDouble(step -> wall.advance(shear, seconds / 50))
                .sum();
        assertThat(released).isCloseTo(exact(shear, seconds), withinPercentage(0.01));
    }

    @Test
    void aShearAboveEveryBandStillFindsMaterial() {
        VcdmWall wall = new VcdmWall(IRON, WallProfile.FULL, Bands.equal(10, 0.01));
        assertThat(wall.advance(5, 900)).isCloseTo(exact(5, 900), withinPercentage(0.01));
    }

    @Test
    void materialAboveTheBandsGrowsToo() {
        VcdmWall wall = new VcdmWall(IRON, WallProfile.CLEAN, Bands.equal(10, 0.01));
        wall.advance(0, 0.75 * Si.YEAR);
        assertThat(wall.advance(4, Si.YEAR)).isCloseTo(0.6 * 0.5 * 4, withinPercentage(0.5));
    }

    @Test
    void nothingBindsAboveTauMax() {
        Vcdm plastic = IRON.withTauMax(1.8);
        assertThat(plastic.release(WallProfile.FULL, 10, Si.DAY)).isCloseTo(0.6 * 1.8, within(1e-12));
        assertThat(plastic.stored(WallProfile.FULL, 10)).isCloseTo(0.6 * 1.8, within(1e-12));
        assertThat(new VcdmWall(plastic, WallProfile.FULL, Bands.equal(7, 1)).advance(10, Si.DAY))
                .isCloseTo(0.6 * 1.8, within(1e-12));
    }

    @Test
    void initialStatesHoldWhatTheirShapesSay() {
        assertThat(WallProfile.CLEAN.integral(0, 5)).isZero();
        assertThat(WallProfile.cusp(2).integral(0, 5)).isEqualTo(3);
        assertThat(WallProfile.ramp(1, 3).integral(0, 5)).isCloseTo(3, within(1e-12));
        assertThat(WallProfile.ramp(0, 4).phiAt(1)).isCloseTo(0.25, within(0.003));
        assertThat(IRON.release(WallProfile.cusp(2), 3, 900)).isCloseTo(exact(1, 900), within(1e-12));
    }

    @Test
    void impossibleWallsAndParametersAreRefused() {
        assertThatThrownBy(() -> WallProfile.of(new double[] {0, 1}, new double[] {0, 1.5}))
                .hasMessageContaining("1.5");
        assertThatThrownBy(() -> WallProfile.ramp(3, 1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Vcdm.of(-1, 1e-4, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("alpha");
    }
}
