package org.clearmain.epanet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TracerTest {
    @Test
    void aFrontArrivesAfterOneTurnover(@TempDir Path folder) {
        Path model = Path.of(Models.write(folder, Models.STREET).location());
        double[][] series = Tracer.run(model, 3, time -> 7, 60, 7200);
        int minutes = (int) (500 * Math.PI * 0.15 * 0.15 / 4 / 0.002 / 60);
        assertThat(series[minutes - 1][0]).isZero();
        assertThat(series[minutes + 1][0]).isCloseTo(7, within(1e-9));
    }
}
