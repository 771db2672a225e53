package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jobs on real networks, each given to {@code simulate} by its {@code replay} field. */
@Tag("outside")
class JobReplayIT {
    private static final String TAPS = "SELECT node_id, people, peak_ntu, pressure FROM event_nodes WHERE people > 0";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"Net3,0", "Net3,20000", "L-Town,0"})
    void everyJobKeepsItsLimits(String network, int mostWarned) {
        List<Object> today =
                List.of("--model", Outside.shared("data/models/" + network + ".inp"), "--as-of", "2026-06-01");
        Path plan = folder.resolve("plan.gpkg");
        Cli.json(
                "plan",
                today,
                "--objective",
                "score",
                "--years",
                1,
                "--jobs-per-year",
                4,
                "--warn-up-to",
                mostWarned,
                "--out",
                plan);
        Map<Object, Map<String, Object>> ordinary = taps(today, List.of("--duration", "48h"));

        assertThat(Cli.query(plan, "SELECT DISTINCT replay, warned FROM jobs"))
                .isNotEmpty()
                .allSatisfy(job -> {
                    double above = 0;
                    for (Map<String, Object> tap : taps(today, List.of(((String) job.get("replay")).split(" ")))
                            .values()) {
                        Map<String, Object> before = ordinary.get(tap.get("node_id"));
                        double pressure = (Double) before.get("pressure");
                        assertThat((Double) tap.get("pressure"))
                                .isGreaterThanOrEqualTo(pressure < 15 ? pressure - 1 : 15);
                        if ((Double) tap.get("peak_ntu") > Math.max(4, 1.05 * (Double) before.get("peak_ntu"))) {
                            above += (Double) tap.get("people");
                        }
                    }
                    assertThat(above).isLessThanOrEqualTo((Double) job.get("warned") + 1e-6);
                    assertThat((Double) job.get("warned")).isLessThanOrEqualTo(mostWarned);
                });
    }

    private Map<Object, Map<String, Object>> taps(List<Object> study, List<String> events) {
        Path out = folder.resolve("run.gpkg");
        assertThat(Cli.json("simulate", study, events, "--out", out)
                        .get("problems")
                        .toString())
                .doesNotContain("supply_cut_off");
        return Cli.query(out, TAPS).stream().collect(Collectors.toMap(tap -> tap.get("node_id"), tap -> tap));
    }
}
