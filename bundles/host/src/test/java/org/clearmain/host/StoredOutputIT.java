package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a release stored must open in every later one. The fixtures were written by release 1.0.0 and must never be
 * written again: two synthetic mains, cleaned on 2026-01-01 and stored on 2026-04-11, with those parameters.
 */
class StoredOutputIT {
    private static final Path STORED = Outside.checkout().resolve("bundles/host/src/test/resources/release-1.0.0");

    @Test
    void wallsAndParametersGoOnAndTheFileTakesNewLayers(@TempDir Path folder) throws IOException {
        Path file = Files.copy(STORED.resolve("risk.gpkg"), folder.resolve("risk.gpkg"));
        List<Object> risk = List.of("risk", "--pipes", file, "--flow-field", "flow", "--as-of", "2026-07-20");
        Cli.json(
                risk,
                "--cleaned",
                "2026-01-01",
                "--parameters",
                STORED.resolve("parameters.csv"),
                "--out",
                folder.resolve("fresh.gpkg"));
        Cli.json(risk, "--state", file, "--out", file);

        assertThat(Cli.column(file, "SELECT params || ' ' || alpha FROM wall_state ORDER BY pipe_id"))
                .containsExactly("file 0.8", "calibrated 2.0");
        List<Object> fill = Cli.column(file, "SELECT fill FROM accumulation ORDER BY pipe_id");
        // Above the daily peak a wall only grows: by 200 days in periods of one and two years.
        assertThat((Double) fill.get(0)).isCloseTo(200 / 365.25, within(1e-9));
        assertThat((Double) fill.get(1)).isCloseTo(100 / 365.25, within(1e-9));
        String turbidity = "SELECT round(ntu_event, 6) FROM risk ORDER BY pipe_id";
        assertThat(Cli.column(file, turbidity)).isEqualTo(Cli.column(folder.resolve("fresh.gpkg"), turbidity));
        Cli.validate(file);
    }
}
