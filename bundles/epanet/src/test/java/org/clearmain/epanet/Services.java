package org.clearmain.epanet;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.hydraulics.internal.ProviderRegistry;
import org.clearmain.impact.ImpactOptions;
import org.clearmain.impact.KeptWork;
import org.clearmain.impact.PlanAims;
import org.clearmain.impact.internal.IncidentAssessor;
import org.clearmain.learning.FlushTest;
import org.clearmain.learning.Learning;
import org.clearmain.learning.Suggestions;
import org.clearmain.learning.internal.BayesianLearner;
import org.clearmain.planning.Plan;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.Work;
import org.clearmain.planning.internal.NetworkPlanner;
import org.clearmain.planning.internal.Recorder;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.state.StoredWall;
import org.clearmain.state.WallOptions;
import org.clearmain.task.Monitor;
import org.clearmain.transport.FrameObserver;
import org.clearmain.transport.Scenario;
import org.clearmain.transport.Simulation;
import org.clearmain.transport.SimulationOptions;
import org.clearmain.transport.internal.NetworkSimulator;
import org.clearmain.wall.internal.LawRegistry;
import org.clearmain.wall.internal.VcdmLaw;

/** The core's services, wired by hand to the embedded engine. */
final class Services {
    static final WallOptions WALLS = WallOptions.asOf(LocalDate.of(2026, 6, 1));

    private final ProviderRegistry hydraulics = new ProviderRegistry();
    private final LawRegistry laws = new LawRegistry();
    private final HydraulicsRequest request;
    private final Pairing pairing;

    /** For a model whose own pipes are the inventory. */
    Services(HydraulicsRequest request) {
        this(request, Pairing::ofModel);
    }

    Services(HydraulicsRequest request, Function<Hydraulics, Pairing> inventory) {
        EpanetProvider provider = new EpanetProvider();
        hydraulics.addProvider(provider);
        hydraulics.addWhatIf(provider);
        laws.addLaw(new VcdmLaw());
        this.request = request;
        pairing = inventory.apply(hydraulics.cycle(request, Monitor.SILENT));
    }

    Pairing pairing() {
        return pairing;
    }

    PreparedNetwork prepare() {
        return new PreparedNetwork(hydraulics, request, pairing, WALLS, Monitor.SILENT);
    }

    Scenario day() {
        return Scenario.on(pairing.hydraulics().network());
    }

    Simulation simulate(Scenario scenario, SimulationOptions options, FrameObserver observer) {
        return new NetworkSimulator(hydraulics, laws)
                .simulate(pairing, request, scenario, options, observer, Monitor.SILENT);
    }

    Learning learn(WallOptions walls, List<FlushTest> tests) {
        return new BayesianLearner(hydraulics, laws).learn(pairing, request, walls, tests, Monitor.SILENT);
    }

    Suggestions suggest(WallOptions walls, Suggestions.Request asked) {
        return new BayesianLearner(hydraulics, laws).suggest(pairing, request, walls, asked, Monitor.SILENT);
    }

    Plan plan(PlanOptions options) {
        return new NetworkPlanner(hydraulics, laws).plan(pairing, request, options, Monitor.SILENT);
    }

    Plan plan(Pairing mains, PlanOptions options, PlanAims aims, ImpactOptions incidents) {
        return new NetworkPlanner(hydraulics, laws)
                .plan(mains, request, options, aims, incidents, KeptWork.NONE, Monitor.SILENT);
    }

    double peoplePerYear(Pairing mains, ImpactOptions incidents) {
        return new IncidentAssessor(hydraulics, laws)
                .assess(mains, request, incidents, KeptWork.NONE, Monitor.SILENT)
                .peoplePerYear();
    }

    List<StoredWall> record(WallOptions walls, List<Work> done) {
        return record(pairing, walls, done);
    }

    List<StoredWall> record(Pairing mains, WallOptions walls, List<Work> done) {
        return new Recorder(hydraulics, laws).record(mains, request, walls, done, Monitor.SILENT);
    }
}
