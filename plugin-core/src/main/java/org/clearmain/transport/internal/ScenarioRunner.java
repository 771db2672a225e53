package org.clearmain.transport.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.plugflow.Inlet;
import org.clearmain.plugflow.Topology;
import org.clearmain.plugflow.Transport;
import org.clearmain.prepared.ErodingWalls;
import org.clearmain.prepared.Fidelity;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.prepared.WallSet;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.transport.FrameObserver;
import org.clearmain.transport.PreparedSimulator;
import org.clearmain.transport.Scenario;
import org.clearmain.transport.Simulation;
import org.clearmain.transport.SimulationOptions;
import org.clearmain.transport.TurbidSource;
import org.clearmain.units.Figures;
import org.clearmain.wall.WallModel;

/** Has each scenario solved, and carries what the walls release along the solved flows. */
final class ScenarioRunner implements PreparedSimulator {
    private static final Problem HAZE_LEFT_OUT = Problem.info(
            "haze_left_out",
            "In a network of over 5,000 links, the little that walls shed every day below their ordinary peak flow"
                    + " is left out. It is commonly a few tenths of an NTU at most.");

    private final PreparedNetwork network;
    private final WallSet usualWalls;

    /** What was assumed in preparing, which bears on every scenario. */
    private final List<Problem> assumed;

    ScenarioRunner(PreparedNetwork network, WallModel usualLaw, List<Problem> assumed) {
        this.network = network;
        this.assumed = assumed;
        usualWalls = network.walls(usualLaw);
    }

    @Override
    public Simulation simulate(Scenario scenario, SimulationOptions options, FrameObserver observer, Monitor monitor) {
        Topology topology = network.topology();
        check(scenario, options);
        ProblemLog log = new ProblemLog(monitor);
        assumed.forEach(log::report);
        WallSet start = options.law().map(network::walls).orElse(usualWalls);
        boolean solve = network.answersWhatIf() || !scenario.interventions().isEmpty();
        RepeatedCycle cycle = new RepeatedCycle(network.pairing().hydraulics(), topology);
        Fidelity fidelity = solve ? Fidelity.ofEvent(topology) : Fidelity.FULL;
        if (fidelity == Fidelity.WITHOUT_HAZE) {
            log.report(HAZE_LEFT_OUT);
        }
        ErodingWalls walls = solve ? fidelity.walls(start, options.limit()) : start.eroding(cycle::shear);
        Transport transport = new Transport(topology)
                .restart(walls, inlets(scenario, options, log), fidelity.tolerance(options.limit()));
        EventRun run = new EventRun(transport, network::isRepeat, scenario, options, observer, log);
        if (solve) {
            // Solving and transport go in step, so one account of progress serves for both.
            network.branch(
                    0, scenario.duration(), scenario.interventions(), options.step(), run, log.withoutProgress());
        } else {
            cycle.run(scenario.duration(), options.step(), run);
        }
        Simulation outcome = new Outcome(network, scenario, options, run, walls, log);
        RunNotices.report(outcome, run.transport(), log);
        return outcome;
    }

    @Override
    public void close() {
        network.close();
    }

    private static Map<Integer, Inlet> inlets(Scenario scenario, SimulationOptions options, Monitor monitor) {
        return scenario.sources().stream()
                .collect(Collectors.toMap(
                        TurbidSource::node,
                        source -> new SeriesInlet(
                                source.turbidity(), options.walls().date(), scenario.duration(), monitor)));
    }

    private void check(Scenario scenario, SimulationOptions options) {
        if (!scenario.network().links().equals(network.network().links())
                || !options.walls().equals(network.wallOptions())) {
            throw new IllegalArgumentException("The scenario was made for another network, or for other walls");
        }
        for (Intervention intervention : scenario.interventions()) {
            if (intervention.start() >= scenario.duration()) {
                throw new InputException(
                        "The " + scenario.describe(intervention) + " would start after the run ends at "
                                + Figures.clock(scenario.duration()) + ". Start it sooner, or give a longer duration.");
            }
        }
    }
}
