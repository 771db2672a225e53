package org.clearmain.learning.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.dating.WallBatches;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Snapshot;
import org.clearmain.learning.Suggestions;
import org.clearmain.numeric.Bisection;
import org.clearmain.numeric.ParallelLoop;
import org.clearmain.planning.Hydrant;
import org.clearmain.planning.Work;
import org.clearmain.plugflow.Flows;
import org.clearmain.prepared.DrawPoints;
import org.clearmain.prepared.FlowRecord;
import org.clearmain.prepared.PeakDemand;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.prepared.SolvedStep;
import org.clearmain.series.Period;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wall.WallModel;

/** Designs a test at each of a fair sample of hydrants: one flow, held at the time of peak demand. */
final class SafeTests {
    /** Seconds: long enough for the water of the nearest few mains to arrive. */
    private static final double HOLD = 20 * Si.MINUTE;

    /** m³/s: what a standpipe's meter can hold. */
    private static final double FLOW_STEP = 0.5 * Si.LITRE;

    /** Seconds: the step of transport while a flow is sought. The one that is found is then checked in full. */
    private static final double ROUGH_STEP = 5 * Si.MINUTE;

    /** So many hydrants are tried, and so many more for each test that is wanted. */
    private static final int TRIED = 80;

    private static final int TRIED_FOR_EACH = 2;

    /** Metres that a customer may lose who is ordinarily below the least pressure. */
    private static final double ALREADY_LOW = 1;

    /** A safe test, and what would supply its reading. */
    record Candidate(Hydrant hydrant, Work work, double high, Supply supply) {}

    private final PreparedNetwork network;
    private final WallBatches batches;
    private final WallModel law;
    private final Suggestions.Request request;
    private final Monitor monitor;
    private final Monitor quiet;
    private final PeakDemand peak;
    private final Snapshot ordinary;
    private final LocalDate date;

    SafeTests(
            PreparedNetwork network, WallBatches batches, WallModel law, Suggestions.Request request, Monitor monitor) {
        this.network = network;
        this.batches = batches;
        this.law = law;
        this.request = request;
        this.monitor = monitor;
        quiet = PreparedNetwork.quiet(monitor);
        peak = TestReplay.peakOf(network, quiet);
        ordinary = network.ask(model -> model.at(peak.time(), quiet), quiet);
        date = network.wallOptions().date();
    }

    List<Candidate> candidates() {
        List<Hydrant> sample = sample(DrawPoints.of(network, request.hydrants(), monitor));
        return ParallelLoop.map(sample.size(), "Trying hydrants", monitor, i -> design(sample.get(i))).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /** Takes them from each class and size in turn, so that a rare one is not missed. */
    private List<Hydrant> sample(List<Hydrant> all) {
        int most = TRIED + TRIED_FOR_EACH * request.count();
        if (all.size() <= most) {
            return all;
        }
        Map<Integer, List<Object>> kinds = new HashMap<>();
        for (int link = 0; link < network.network().links().size(); link++) {
            Link pipe = network.network().links().get(link);
            batches.along(link)
                    .mapToObj(wall -> batches.all().get(batches.of(wall)))
                    .forEach(batch -> {
                        kinds.put(pipe.from(), List.of(batch.material(), batch.size()));
                        kinds.put(pipe.to(), List.of(batch.material(), batch.size()));
                    });
        }
        List<Hydrant> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, new Random(0));
        Map<List<Object>, Integer> taken = new HashMap<>();
        Map<Hydrant, Integer> turns = new HashMap<>();
        shuffled.forEach(hydrant ->
                turns.put(hydrant, taken.merge(kinds.getOrDefault(hydrant.node(), List.of()), 1, Integer::sum)));
        monitor.report(Problem.info(
                "hydrants_sampled",
                "The tests are chosen from a sample of " + most + " of the " + Figures.count(all.size(), "site")
                        + ", spread over the classes and sizes of main."));
        return shuffled.stream()
                .sorted(Comparator.comparingInt(hydrant -> turns.getOrDefault(hydrant, 0)))
                .limit(most)
                .toList();
    }

    private Optional<Candidate> design(Hydrant hydrant) {
        int node = hydrant.node();
        WallDiary high = new WallDiary(
                network,
                batches,
                law,
                wall -> new Adjustment(
                                batch -> Math.log(
                                        batches.all().get(batch).spread().factor()),
                                List.of())
                        .ofWall(batches, wall));
        long steps = (long) (request.greatestFlow() / FLOW_STEP + 1e-6);
        long roughly = Bisection.least(
                        steps + 1,
                        step -> step > 0
                                && safeReading(node, step * FLOW_STEP, high, ROUGH_STEP)
                                        .isEmpty())
                - 1;
        for (long step = roughly; step > 0; step--) {
            OptionalDouble highest = safeReading(node, step * FLOW_STEP, high, Flush.STEP);
            if (highest.isPresent()) {
                return candidate(hydrant, step * FLOW_STEP, highest.getAsDouble());
            }
        }
        return Optional.empty();
    }

    /** Empty if no wall would give anything to its reading. */
    private Optional<Candidate> candidate(Hydrant hydrant, double flow, double highest) {
        int node = hydrant.node();
        TestWalls walls = new TestWalls(
                network.dated(),
                batches,
                new WallDiary(network, batches, law, wall -> Adjustment.NONE.ofWall(batches, wall)),
                date);
        return flush(node, flow, Flush.STEP)
                .map(flush -> flush.run(walls).get(0))
                .filter(reading -> reading.ntu() > 0)
                .map(reading -> new Candidate(
                        hydrant,
                        Work.of(
                                        date,
                                        Work.Place.NODE,
                                        network.network().nodes().get(node).id(),
                                        List.of(new FlowStep(flow, HOLD, reading.ntu())))
                                .startingAt(peak.timeOfDay()),
                        highest,
                        Supply.of(reading.ntu(), walls.byBatch(reading.sources().get()), batch -> 1)));
    }

    /** Empty if the flow is not safe. Mixing only dilutes, so water within the limit in every pipe stays so afterwards. */
    private OptionalDouble safeReading(int node, double flow, WallDiary diary, double step) {
        AtomicBoolean over = new AtomicBoolean();
        return flush(node, flow, step).stream()
                .mapToDouble(flush -> flush.run(
                                new TestWalls(network.dated(), batches, diary, date),
                                water -> over.set(over.get() || water.anyExceeds(request.limit())))
                        .get(0)
                        .ntu())
                .filter(reading -> !over.get())
                .findFirst();
    }

    /** Empty if the pressure would not hold. */
    private Optional<HydrantFlush> flush(int node, double flow, double longestStep) {
        return network.ask(model -> model.drawing(peak.time(), node, flow, quiet), quiet)
                .filter(state -> HydrantFlush.gives(state, node, flow) && keepsPressure(state, node))
                .map(state -> new SolvedStep(
                        peak.time(),
                        peak.time() + HOLD,
                        state,
                        new Flows(network.topology(), state::flow, longestStep),
                        longestStep <= Flush.STEP))
                .map(step -> new HydrantFlush(
                        network.topology(),
                        node,
                        new FlowRecord(List.of(step)),
                        List.of(new Period(step.start(), step.end()))));
    }

    private boolean keepsPressure(Snapshot state, int hydrant) {
        return IntStream.range(0, network.topology().nodeCount()).allMatch(node -> {
            double least = node == hydrant || ordinary.demand(node) > 0 ? request.leastPressure() : 0;
            return state.pressure(node)
                    >= (ordinary.pressure(node) > least ? least : ordinary.pressure(node) - ALREADY_LOW);
        });
    }
}
