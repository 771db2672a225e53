package org.clearmain.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clearmain.epanet.EpanetProvider;
import org.clearmain.gis.StudyRequest;
import org.clearmain.gis.internal.StudyPreparer;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.HydraulicsService;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.impact.ImpactOptions;
import org.clearmain.impact.Incident;
import org.clearmain.impact.IncidentKind;
import org.clearmain.impact.IncidentOutcome;
import org.clearmain.impact.IncidentSizes;
import org.clearmain.impact.Population;
import org.clearmain.incident.IncidentStudy;
import org.clearmain.incident.Question;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.prepared.WallSet;
import org.clearmain.task.Monitor;
import org.clearmain.testing.Outside;
import org.clearmain.transport.EventSimulator;
import org.clearmain.transport.FrameObserver;
import org.clearmain.transport.PreparedSimulator;
import org.clearmain.transport.Scenario;
import org.clearmain.transport.Simulation;
import org.clearmain.transport.SimulationOptions;
import org.clearmain.transport.internal.NetworkSimulator;
import org.clearmain.units.Si;
import org.clearmain.wall.WallLaws;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One more 50 mm burst on the sample town, followed for a day on one thread, as a mean over junctions all through it.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@OperationsPerInvocation(PreparedBenchmark.BURSTS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class PreparedBenchmark {
    static final int BURSTS = 10;

    private final HydraulicsService hydraulics = Engine.hydraulics(new EpanetProvider());
    private final HydraulicsRequest request = HydraulicsRequest.of(
            "epanet", Outside.checkout().resolve("sample-shapefiles/town.inp").toString());
    private final EventSimulator simulator = new NetworkSimulator(hydraulics, Engine.laws());
    private final SimulationOptions options = SimulationOptions.of(Engine.WALLS);
    private Pairing pairing;
    private List<Incident> bursts;
    private PreparedSimulator prepared;
    private IncidentStudy study;
    private WallSet walls;

    @Setup
    public void prepare() {
        Path mains = Outside.checkout().resolve("sample-shapefiles/pipes.shp");
        pairing = new StudyPreparer(hydraulics)
                .prepare(StudyRequest.of(request).withPipes(mains), Monitor.SILENT)
                .pairing();
        int spacing = pairing.hydraulics().network().nodes().size() / BURSTS;
        bursts = IntStream.range(0, BURSTS)
                .mapToObj(i -> new Intervention.Burst(i * spacing + spacing / 2, 0.05, 7 * Si.HOUR, 2 * Si.HOUR))
                .map(burst -> new Incident(IncidentKind.BURST, List.of(burst), 1, List.of(), List.of()))
                .toList();
        prepared = simulator.prepare(pairing, request, Engine.WALLS, Monitor.SILENT);
        PreparedNetwork network = new PreparedNetwork(hydraulics, request, pairing, Engine.WALLS, Monitor.SILENT);
        walls = network.walls(Engine.laws().named(WallLaws.DEFAULT));
        ImpactOptions assumed = new ImpactOptions(
                Engine.WALLS,
                options.limit(),
                Set.of(),
                List.of(7 * Si.HOUR),
                IncidentSizes.ASSUMED,
                (main, bore) -> 0,
                List.of(),
                Population.USUAL_PER_HEAD,
                List.of(),
                List.of());
        study = new IncidentStudy(network, assumed, Monitor.SILENT);
    }

    /** The baseline: the model is opened and the walls are dated for each. */
    @Benchmark
    public List<Simulation> unprepared() {
        return each(
                burst -> simulator.simulate(pairing, request, day(burst), options, FrameObserver.NONE, Monitor.SILENT));
    }

    /** As the window does it: every figure of {@code simulate}, with the walls afterwards. */
    @Benchmark
    public List<Simulation> simulated() {
        return each(burst -> prepared.simulate(day(burst), options, FrameObserver.NONE, Monitor.SILENT));
    }

    /** As {@code impact} does it: who is affected, and by whose wall. */
    @Benchmark
    public List<IncidentOutcome> traced() {
        return each(burst -> study.outcome(burst, walls, Question.WHO_AND_WHY, Monitor.SILENT));
    }

    /** As {@code plan} does it, to judge a programme: only who is affected. */
    @Benchmark
    public List<IncidentOutcome> screened() {
        return each(burst -> study.outcome(burst, walls, Question.WHO, Monitor.SILENT));
    }

    private Scenario day(Incident burst) {
        return Scenario.on(pairing.hydraulics().network())
                .with(burst.interventions().get(0));
    }

    private <T> List<T> each(Function<Incident, T> work) {
        return bursts.stream().map(work).toList();
    }
}
