package org.clearmain.learning.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearmain.dating.WallBatches;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.HydraulicsService;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.learning.FlushTest;
import org.clearmain.learning.Learner;
import org.clearmain.learning.Learning;
import org.clearmain.learning.PeakReading;
import org.clearmain.learning.Suggestions;
import org.clearmain.parameters.Origin;
import org.clearmain.parameters.Spread;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.state.WallOptions;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.wall.WallLaws;
import org.clearmain.wall.WallModel;
import org.clearmain.wording.Doubts;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Alternates between replaying the tests, to find what supplied each reading, and fitting α to those supplies. */
@Component
public final class BayesianLearner implements Learner {
    private final HydraulicsService hydraulics;
    private final WallModel law;

    @Activate
    public BayesianLearner(@Reference HydraulicsService hydraulics, @Reference WallLaws laws) {
        this.hydraulics = hydraulics;
        law = laws.named(WallLaws.DEFAULT);
    }

    @Override
    public Learning learn(
            Pairing pairing, HydraulicsRequest model, WallOptions walls, List<FlushTest> tests, Monitor monitor) {
        int readings = tests.stream().mapToInt(test -> test.readings().size()).sum();
        if (readings > MOST_READINGS) {
            throw new InputException("There are " + Figures.count(readings, "reading")
                    + ", and the most that can be learnt from at once is " + Figures.count(MOST_READINGS, "reading")
                    + ". Blank the earlier readings, and give what was learnt from them as the parameters.");
        }
        if (!tests.isEmpty()
                && tests.stream().allMatch(test -> test.work().date().isAfter(walls.date()))) {
            throw new InputException("No reading can be used: every test is dated after the as-of date, " + walls.date()
                    + ". Correct the dates to the days on which they were done, or give a later as-of date.");
        }
        try (PreparedNetwork network =
                new PreparedNetwork(hydraulics, model, pairing, walls, PreparedNetwork.quiet(monitor))) {
            if (network.dated()
                    .stretches()
                    .anyMatch(stretch -> stretch.wall().state().parameters().origin() == Origin.LEARNT)) {
                monitor.report(
                        Problem.warning(
                                "learnt_again",
                                "The walls already have learnt parameters. Give only readings that are new, or they will count twice."));
            }
            WallBatches batches = new WallBatches(pairing, network.dated(), main -> false);
            return learn(network, batches, new TestReplay(network, batches, law, tests, monitor), monitor);
        }
    }

    @Override
    public Suggestions suggest(
            Pairing pairing, HydraulicsRequest model, WallOptions walls, Suggestions.Request request, Monitor monitor) {
        try (PreparedNetwork network =
                new PreparedNetwork(hydraulics, model, pairing, walls, PreparedNetwork.quiet(monitor))) {
            WallBatches batches = new WallBatches(pairing, network.dated(), main -> false);
            List<SafeTests.Candidate> candidates = new SafeTests(network, batches, law, request, monitor).candidates();
            return new TestChoice(batches, candidates).best(request.count(), network.network(), monitor);
        }
    }

    private static Learning learn(PreparedNetwork network, WallBatches batches, TestReplay replay, Monitor monitor) {
        List<Observation> prior = replay.observations(Adjustment.NONE, monitor);
        if (prior.stream().allMatch(each -> each.supply().batches().length == 0)) {
            throw new InputException(
                    prior.isEmpty()
                            ? "No reading can be used. A test needs a reading, a flow that the network can give, and a date between any stored state and the as-of date."
                            : "No test took a main above its ordinary peak flow, so the readings say nothing of the walls. Check the flows and their unit.");
        }
        HierarchicalFit fit = new HierarchicalFit(batches.all(), prior);
        Adjustment adjustment =
                new Adjustment(fit::shift, new RateSearch(batches.all(), fit, prior).rates(replay, monitor));
        // With other parameters a peak may come at another moment, and so from other mains.
        List<Observation> last = replay.observations(adjustment, monitor);
        fit.fit(last);
        List<HierarchicalFit.Forecast> forecasts = fit.leavingEachTestOut();
        List<Learning.Check> checks = IntStream.range(0, last.size())
                .mapToObj(i ->
                        check(replay.test(last.get(i).test()), prior.get(i), forecasts.get(i), fit.isWild(i), batches))
                .toList();
        checks.forEach(check -> report(check, monitor));
        LearntParameters learnt = new LearntParameters(network, batches, fit, adjustment, last, checks);
        return new Learning(learnt.groups(), learnt.mains(monitor), adjustment.rates(), checks);
    }

    private static Learning.Check check(
            FlushTest test, Observation prior, HierarchicalFit.Forecast forecast, boolean wild, WallBatches batches) {
        Supply supply = prior.supply();
        double before = supply.total(batch -> 0);
        Optional<Integer> most =
                IntStream.range(0, supply.ntu().length).boxed().max(Comparator.comparingDouble(i -> supply.ntu()[i]));
        Optional<Integer> wall =
                most.flatMap(i -> IntStream.range(0, batches.walls().size())
                        .filter(each -> batches.of(each) == supply.batches()[i])
                        .boxed()
                        .max(Comparator.comparingDouble(batches::length)));
        double reach = Spread.Z90 * forecast.deviation();
        return new Learning.Check(
                test,
                prior.reading(),
                before,
                Observation.unscaled(forecast.median()),
                Observation.unscaled(forecast.median() - reach),
                Observation.unscaled(forecast.median() + reach),
                wild,
                wall.map(each -> batches.walls().get(each).wall().state().pipeKey())
                        .orElse(""),
                most.map(i -> supply.ntu()[i] / before).orElse(0.0));
    }

    private static void report(Learning.Check check, Monitor monitor) {
        FlushTest test = check.test();
        if (check.chief().isEmpty()) {
            monitor.report(test.warning(
                    "reading_no_source",
                    "A step stripped no wall that feeds its outlet, so its reading teaches nothing."));
        } else if (check.wild()) {
            PeakReading reading = check.reading();
            monitor.report(test.warning(
                            "reading_wild",
                            "A reading is far from what the other tests predict. It counts for little, and its mains are marked as doubtful. Check it, or test there again.")
                    .withValue(test.place() + " read " + reading.describe(reading.peak()) + " NTU, where "
                            + Doubts.rough(check.after() + reading.background()) + " was predicted"));
        }
    }
}
