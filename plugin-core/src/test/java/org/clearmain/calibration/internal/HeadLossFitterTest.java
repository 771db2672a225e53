package org.clearmain.calibration.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import org.clearmain.calibration.Estimate;
import org.clearmain.calibration.RoughnessFitter;
import org.clearmain.series.Series;
import org.clearmain.task.Monitor;
import org.clearmain.units.Si;
import org.junit.jupiter.api.Test;

class HeadLossFitterTest {
    /** The first main of Sunny et al. 2023, whose 8.5 mm of roughness leave a bore of 303.2 mm. Its outlet is 12 m lower. */
    private static RoughnessFitter.Result fit(Series flows, OptionalDouble fall) {
        double end = flows.span().to();
        Series downstream = Synthetic.series(end, Si.HOUR, time -> {
            double velocity = flows.value(flows.indexAt(time)) / (Math.PI * 0.3032 * 0.3032 / 4);
            double factor = 0.25
                    / Math.pow(Math.log10(8.5 / 303.2 / 3.7 + 5.74 / Math.pow(velocity * 0.3032 / 1.306e-6, 0.9)), 2);
            return 60 + 12 - factor * 6400 / 0.3032 * velocity * velocity / (2 * 9.81);
        });
        return new HeadLossFitter()
                .fit(
                        6400,
                        0.3202,
                        flows,
                        Synthetic.series(end, Si.HOUR, time -> 60),
                        Synthetic.noisy(downstream, 0.05, 0, 1),
                        fall,
                        Monitor.SILENT);
    }

    @Test
    void varyingFlowGivesRoughnessBoreAndFall() {
        RoughnessFitter.Result result = fit(Synthetic.days(7), OptionalDouble.empty());
        assertThat(result.roughness().value()).isCloseTo(8.5e-3, withinPercentage(1));
        assertThat(result.bore()).isCloseTo(0.3032, within(2e-4));
        assertThat(result.fall().value()).isCloseTo(12, within(0.05));
        assertThat(result.fit().nse()).isGreaterThan(0.99);
    }

    @Test
    void steadyFlowNeedsTheFall() {
        Series steady = Synthetic.series(2 * Si.DAY, Si.HOUR, time -> 0.04);
        assertThat(fit(steady, OptionalDouble.empty()).roughness().status()).isEqualTo(Estimate.Status.UNDETERMINED);
        assertThat(fit(steady, OptionalDouble.of(12)).roughness().value()).isCloseTo(8.5e-3, withinPercentage(1));
    }
}
