package org.clearmain.epanet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.series.Series;
import org.clearmain.series.Timeline;
import org.clearmain.testing.Outside;
import org.clearmain.transport.FrameObserver;
import org.clearmain.transport.Playback;
import org.clearmain.transport.Scenario;
import org.clearmain.transport.Simulation;
import org.clearmain.transport.SimulationOptions;
import org.clearmain.units.Si;
import org.clearmain.wall.WallModel;
import org.clearmain.wall.internal.PoddsLaw;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Transport on real networks, and against EPANET's own. */
class NetworkTransportTest {
    private static final SimulationOptions OPTIONS = SimulationOptions.of(Services.WALLS);
    private static final double PULSE = 100;

    /** A law under which walls release nothing. */
    private static WallModel inert() {
        return WallModel.of(new PoddsLaw()).with("tau_s", 1000);
    }

    /**
     * A 4-hour pulse from just below the river, followed through Net3 for three days at the default step, against EPANET
     * at 15 s. EPANET's value is a mean over its step, and it smears a front by about a step at each node, so the two
     * differ while a front passes, however good each is. Hence the error is summed over time, as a share of each node's
     * own exposure. Both ends of the pulse out by one 60 s step would give 0.8%; tanks and reversals cut it into several
     * pulses, so the tolerance is 2%.
     */
    @ParameterizedTest
    @ValueSource(strings = {"1 FIFO\n2 MIXED\n3 2COMP 0.3", "1 LIFO\n2 FIFO\n3 MIXED"})
    void aPulseThroughNet3MatchesEpanetsTracer(String mixing, @TempDir Path folder) throws IOException {
        String model = Files.readString(Outside.shared("data/models/Net3.inp"), ISO_8859_1)
                .replace("[MIXING]", "[MIXING]\n" + mixing);
        HydraulicsRequest request = Models.write(folder, model);
        Services services = new Services(request.withOption("cycle", "24h"));
        Series pulse = Series.of("pulse", Timeline.ELAPSED, new double[] {0, 4 * Si.HOUR}, new double[] {PULSE, 0});
        Scenario scenario = services.day().withDuration(3 * Si.DAY).withSource("60", pulse);
        Playback ours = new Playback(scenario.network());
        Simulation run = services.simulate(scenario, OPTIONS.withLaw(inert()).withReportStep(60), ours);
        double[][] theirs = Tracer.run(
                Path.of(request.location()),
                scenario.node("60"),
                time -> time < 4 * Si.HOUR ? PULSE : 0,
                15,
                3 * 86_400);

        assertThat(run.balance().mobilised()).isZero();
        assertThat(run.balance().error()).isLessThan(1e-9);
        List<String> reached = new ArrayList<>();
        for (int node = 0; node < theirs[0].length; node++) {
            double exposure = 0;
            double error = 0;
            for (int frame = 1; frame < ours.frameCount(); frame++) {
                exposure += theirs[4 * frame - 1][node];
                error += Math.abs(theirs[4 * frame - 1][node] - ours.atNode(frame, node));
            }
            if (exposure > 10 * PULSE) {
                reached.add(scenario.network().nodes().get(node).id());
                assertThat(error / exposure)
                        .as(scenario.network().nodes().get(node).id())
                        .isLessThan(0.02);
            }
        }
        assertThat(reached).hasSizeGreaterThan(60).contains("1", "3");
    }

    @ParameterizedTest
    @CsvSource({
        "models/Net3.inp, 15",
        "models/L-Town.inp, n500",
        "models/Net6.inp, JUNCTION-1000",
        "kitchener/model.inp,"
    })
    void massClosesAfterABurst(String model, @Nullable String node) {
        Services services = new Services(Models.shared(model).withOption("cycle", "24h"));
        String at = node == null ? services.day().network().nodes().get(200).id() : node;
        Simulation burst = services.simulate(
                services.day().withDuration(10 * Si.HOUR).withBurst(at, 0.05, 7 * Si.HOUR, 2 * Si.HOUR),
                OPTIONS,
                FrameObserver.NONE);
        assertThat(burst.balance().mobilised()).isGreaterThan(100);
        assertThat(burst.balance().suspended()).isPositive();
        assertThat(burst.balance().error()).isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"models/Net3.inp", "models/Net1.inp"})
    void anOrdinaryDayShowsNoFlush(String model) {
        Services services = new Services(Models.shared(model));
        Simulation day = services.simulate(services.day(), OPTIONS, FrameObserver.NONE);
        assertThat(day.atNode(day.worstSupplied().orElseThrow()).peak()).isLessThan(1);
    }
}
