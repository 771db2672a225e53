package org.clearmain.wall.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.clearmain.units.Si;
import org.clearmain.wall.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoddsWallTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.7, 2, 3})
    void theExcessShearFollowsTheClosedForm(double n) {
        Wall wall = new PoddsWall(new PoddsWall.Layers(-0.5, 1, 10), 2e-4, n, 1);
        double excess = Math.pow(Math.pow(2, 1 - n) + (n - 1) * 2e-4 * 900 / 0.5, 1 / (1 - n));
        assertThat(wall.advance(3, 900)).isCloseTo(0.5 * (2 - excess), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.6, 1, 2})
    void anyExponentMatchesPlainIntegration(double b) {
        double first = Math.pow(4 - 0.8 * 1, 1 / b);
        double material = first;
        for (int i = 0; i < 360_000; i++) {
            material -= 0.01 * 3e-4 * Math.pow(3 - (Math.pow(material, b) - 4) / -0.8, 2.5);
        }
        assertThat(new PoddsWall(new PoddsWall.Layers(-0.8, b, 4), 3e-4, 2.5, 1).advance(3, 3600))
                .isCloseTo(first - material, withinPercentage(0.02));
    }

    @Test
    void aBareWallReleasesNoMore() {
        Wall wall = new PoddsWall(new PoddsWall.Layers(-0.5, 1, 1), 1e-3, 2, 0.5);
        assertThat(wall.advance(5, Si.DAY)).isCloseTo(0.75, within(1e-12));
        assertThat(wall.advance(9, Si.DAY)).isZero();
    }
}
