package org.clearmain.learning.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.clearmain.dating.Cycle;
import org.clearmain.dating.WallBatches;
import org.clearmain.learning.FlushTest;
import org.clearmain.learning.PeakReading;
import org.clearmain.numeric.ParallelLoop;
import org.clearmain.planning.Work;
import org.clearmain.prepared.PeakDemand;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.state.WallOptions;
import org.clearmain.task.Monitor;
import org.clearmain.wall.WallModel;

/** The tests that can be used, in order, with their flows solved once so that they can be run under any parameters. */
final class TestReplay {
    private record Solved(FlushTest test, Flush flush) {}

    private final PreparedNetwork network;
    private final WallBatches batches;
    private final WallModel law;
    private final List<Solved> tests = new ArrayList<>();

    TestReplay(PreparedNetwork network, WallBatches batches, WallModel law, List<FlushTest> given, Monitor monitor) {
        this.network = network;
        this.batches = batches;
        this.law = law;
        List<FlushTest> past = given.stream()
                .filter(test -> isInTime(test, monitor))
                .sorted(Comparator.comparing((FlushTest test) -> test.work().date())
                        .thenComparingDouble(test -> test.work().start().orElse(0)))
                .toList();
        Monitor quiet = PreparedNetwork.quiet(monitor);
        Optional<PeakDemand> peak = past.stream().anyMatch(test -> test.work().place() == Work.Place.NODE)
                ? Optional.of(peakOf(network, quiet))
                : Optional.empty();
        List<Optional<Flush>> flushes = ParallelLoop.map(past.size(), "Solving the tests", monitor, i -> {
            Work work = past.get(i).work();
            return work.place() == Work.Place.MAIN
                    ? MainFlush.of(network.pairing(), work)
                    : HydrantFlush.solve(network, work, peak.orElseThrow(), quiet);
        });
        for (int i = 0; i < past.size(); i++) {
            FlushTest test = past.get(i);
            flushes.get(i)
                    .ifPresentOrElse(
                            flush -> tests.add(new Solved(test, flush)),
                            () -> monitor.report(
                                    test.warning(
                                            "work_impossible",
                                            "The network could not carry this flow, so the test is not used. Check the flow and its unit.")));
        }
    }

    static PeakDemand peakOf(PreparedNetwork network, Monitor monitor) {
        return network.ask(
                model -> PeakDemand.of(model, new Cycle(network.pairing().hydraulics()), monitor), monitor);
    }

    FlushTest test(int number) {
        return tests.get(number).test();
    }

    /** Every reading, with what supplied it. */
    List<Observation> observations(Adjustment adjustment, Monitor monitor) {
        List<Observation> observations = new ArrayList<>();
        replay(
                adjustment,
                monitor,
                (test, reading, peak, walls) -> observations.add(new Observation(
                        test,
                        reading,
                        Supply.of(peak.ntu(), walls.byBatch(peak.sources().get()), adjustment::onAlpha))));
        return observations;
    }

    /** Only the NTU of every reading, which costs far less. */
    double[] predictions(Adjustment adjustment, Monitor monitor) {
        DoubleStream.Builder predictions = DoubleStream.builder();
        replay(adjustment, monitor, (test, reading, peak, walls) -> predictions.add(peak.ntu()));
        return predictions.build().toArray();
    }

    @FunctionalInterface
    private interface Listener {
        void hear(int test, PeakReading reading, Flush.Peak peak, TestWalls walls);
    }

    private void replay(Adjustment adjustment, Monitor monitor, Listener listener) {
        WallDiary diary = new WallDiary(network, batches, law, wall -> adjustment.ofWall(batches, wall));
        for (int test = 0; test < tests.size(); test++) {
            monitor.checkpoint("Replaying the tests", (double) test / tests.size());
            TestWalls walls = new TestWalls(
                    network.dated(), batches, diary, test(test).work().date());
            List<Flush.Peak> peaks = tests.get(test).flush().run(walls);
            for (PeakReading reading : tests.get(test).test().readings()) {
                listener.hear(test, reading, peaks.get(reading.step()), walls);
            }
            walls.keep();
        }
    }

    private boolean isInTime(FlushTest test, Monitor monitor) {
        Work work = test.work();
        WallOptions options = network.wallOptions();
        if (work.date().isAfter(options.date())) {
            monitor.report(
                    test.warning(
                            "work_in_future",
                            "A test dated after the as-of date is not used. Correct its date to the day it was done, or give a later as-of date."));
            return false;
        }
        if (!options.stored().isEmpty()
                && options.stored().stream().allMatch(wall -> wall.date().isAfter(work.date()))) {
            monitor.report(test.warning(
                    "work_before_state",
                    "A test dated before the stored state is not used, since the walls of its day are not known."));
            return false;
        }
        return true;
    }
}
