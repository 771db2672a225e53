package org.clearmain.epanet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.clearmain.asset.Pipe;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.learning.FlushTest;
import org.clearmain.learning.PeakReading;
import org.clearmain.parameters.Defaults;
import org.clearmain.parameters.Origin;
import org.clearmain.parameters.Overrides;
import org.clearmain.parameters.ParameterRules;
import org.clearmain.parameters.Size;
import org.clearmain.planning.Work;
import org.clearmain.state.StoredWall;
import org.clearmain.state.WallOptions;
import org.clearmain.transport.FrameObserver;
import org.clearmain.transport.Scenario;
import org.clearmain.transport.Simulation;
import org.clearmain.transport.SimulationOptions;
import org.clearmain.units.Si;
import org.clearmain.wall.Vcdm;

/**
 * Readings that share none of the fit's shortcuts: each test is simulated in full from midnight, with every wall awake,
 * on the walls that the last one left.
 */
record SimulatedCrew(Services network) {
    static final LocalDate FIRST = LocalDate.of(2026, 1, 5);

    /** A day apart from {@link #FIRST}, with 30% noise if there is a source of it. */
    List<FlushTest> measured(List<Work> works, ToDoubleFunction<Pipe> onAlpha, double onBetaE, Random noise) {
        List<FlushTest> tests = new ArrayList<>();
        List<StoredWall> left = List.of();
        for (Work each : works) {
            Work work = each.on(FIRST.plusDays(tests.size()));
            WallOptions walls = truth(onAlpha, onBetaE, work.date()).withStored(left);
            List<PeakReading> readings = new ArrayList<>();
            int node = network.day().node(work.id());
            double[] peaks = new double[work.steps().size()];
            Simulation run =
                    network.simulate(scenario(work), SimulationOptions.of(walls).withReportStep(Si.MINUTE), frame -> {
                        int step = (int) Math.floor((frame.time() - work.start().orElseThrow() - 1)
                                / work.steps().get(0).hold());
                        if (step >= 0 && step < peaks.length) {
                            peaks[step] = Math.max(peaks[step], frame.atNode(node));
                        }
                    });
            for (int step = 0; step < peaks.length; step++) {
                readings.add(new PeakReading(
                        step, peaks[step] * (noise == null ? 1 : Math.exp(0.3 * noise.nextGaussian()))));
            }
            tests.add(new FlushTest(work, readings));
            left = run.walls();
        }
        return tests;
    }

    Simulation simulate(Work work, WallOptions walls) {
        return network.simulate(scenario(work).withDuration(Si.DAY), SimulationOptions.of(walls), FrameObserver.NONE);
    }

    private Scenario scenario(Work work) {
        Scenario scenario = network.day();
        double time = work.start().orElseThrow();
        for (FlowStep step : work.steps()) {
            scenario = scenario.withDraw(work.id(), step.flow(), time, step.hold());
            time += step.hold();
        }
        for (Work.Shut shut : work.valves()) {
            scenario = scenario.withClosure(
                    shut.link(), work.start().orElseThrow() - Work.VALVE_TIME, work.duration() + Work.VALVE_TIME);
        }
        return scenario.withDuration(time);
    }

    WallOptions truth(ToDoubleFunction<Pipe> onAlpha, double onBetaE, LocalDate date) {
        ParameterRules.Builder rules = ParameterRules.builder();
        for (Pipe pipe : network.pairing().pipes()) {
            Vcdm usual = Defaults.of(pipe.material(), sizeOf(pipe));
            rules.forPipe(
                    pipe.id(),
                    new Overrides(
                            Origin.FILE,
                            usual.alpha() * onAlpha.applyAsDouble(pipe),
                            usual.betaE() * onBetaE,
                            null,
                            null));
        }
        return WallOptions.asOf(date).withRules(rules.build());
    }

    static Size sizeOf(Pipe pipe) {
        return Size.of(pipe.diameter().orElseThrow());
    }
}
