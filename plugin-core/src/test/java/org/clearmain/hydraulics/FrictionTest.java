package org.clearmain.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.clearmain.units.Si;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrictionTest {
    /** The first two are Sunny et al.'s mains, for which they give about 5.0 and 4.4 Pa. */
    @ParameterizedTest
    @CsvSource({
        "303.2, 8.5, 60, 4.8253",
        "395.8, 10.35, 100, 4.4832",
        "100, 1, 0.05, 0.00066514",
        "100, 1, 0.3, 0.0066648",
        "100, 1, 5, 2.0010"
    })
    void darcyWeisbachMatchesCheckValues(double boreMm, double roughnessMm, double litres, double pascals) {
        Friction friction = Friction.darcyWeisbach(roughnessMm / 1000, Si.VISCOSITY);
        assertThat(friction.shear(litres / 1000, boreMm / 1000)).isCloseTo(pascals, withinPercentage(0.005));
    }

    @Test
    void hazenWilliamsMatchesCheckValue() {
        assertThat(Friction.hazenWilliams(100).shear(0.005, 0.1)).isCloseTo(2.1045, withinPercentage(0.005));
    }

    @Test
    void chezyManningIsManningsEquationButForEpanetsRoundedConstants() {
        double velocity = 0.05 / (Math.PI * 0.3 * 0.3 / 4);
        double gradient = Math.pow(0.013 * velocity, 2) / Math.pow(0.3 / 4, 4.0 / 3);
        assertThat(Friction.chezyManning(0.013).shear(0.05, 0.3))
                .isCloseTo(9810 * 0.3 / 4 * gradient, withinPercentage(0.7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2000, 4000})
    void theCubicJoinsInValueAndSlope(double reynolds) {
        Friction friction = Friction.darcyWeisbach(1e-3, 1e-6);
        double flow = reynolds * 1e-6 * Math.PI * 0.1 / 4;
        double below = friction.shear(flow, 0.1) - friction.shear(flow * (1 - 1e-6), 0.1);
        double above = friction.shear(flow * (1 + 1e-6), 0.1) - friction.shear(flow, 0.1);
        assertThat(above).isCloseTo(below, withinPercentage(0.01));
    }

    @Test
    void shearHasNoSignAndIsZeroAtRest() {
        for (Friction friction :
                List.of(Friction.darcyWeisbach(1e-3, 1e-6), Friction.hazenWilliams(90), Friction.chezyManning(0.012))) {
            assertThat(friction.shear(0, 0.1)).isZero();
            assertThat(friction.shear(-0.004, 0.1)).isPositive().isEqualTo(friction.shear(0.004, 0.1));
        }
    }
}
