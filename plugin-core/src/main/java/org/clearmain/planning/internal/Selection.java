package org.clearmain.planning.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearmain.numeric.ParallelLoop;
import org.clearmain.planning.Strategy;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;

/**
 * Chooses jobs and has them checked. Checking is slow, so only chosen sites are checked; since that may weaken or rule
 * out a site, the choice is then made again. After a few rounds it is made among the checked sites alone.
 */
final class Selection {
    private static final int OPEN_ROUNDS = 2;

    private final PlannedMains planned;
    private final ScoreModel scores;
    private final Sites source;
    private final List<Site> surveyed;
    private final Slots slots;
    private final Upstream upstream;

    /** By index among the surveyed sites; empty for one that failed. Shared between strategies only to save time. */
    private final Map<Integer, Optional<Site>> checks = new HashMap<>();

    Selection(PlannedMains planned, ScoreModel scores, Sites source, Monitor monitor) {
        this.planned = planned;
        this.scores = scores;
        this.source = source;
        surveyed = source.survey(monitor);
        slots = Slots.of(planned.options(), surveyed);
        upstream = new Upstream(planned.network(), source::ordinaryFlow);
    }

    /** A timetable whose every site has passed its check. */
    Timetable choose(Strategy strategy, Monitor monitor) {
        List<Site> sites = new ArrayList<>(surveyed);
        int[] candidates = strategy == Strategy.BEST
                ? Shortlist.of(scores, surveyed, slots.perYear())
                : IntStream.range(0, sites.size()).toArray();
        BitSet failed = new BitSet();
        int[] visits = new int[0];
        for (int round = 0; ; round++) {
            boolean open = round < OPEN_ROUNDS;
            int[] usable = Arrays.stream(candidates)
                    .filter(site -> !failed.get(site)
                            && (open || sites.get(site).check().isPresent()))
                    .toArray();
            List<Site> weighed = sites.stream()
                    .map(site ->
                            strategy == Strategy.BEST ? site.withCuts(scores.withoutSlightCuts(site.cuts())) : site)
                    .toList();
            Timetable table = new Timetable(scores, slots, weighed, upstream, planned.options());
            if (strategy == Strategy.BEST) {
                table.setAffordable(visits);
                int[] openDraws = Arrays.stream(usable)
                        .filter(site -> !sites.get(site).shutsValves())
                        .toArray();
                // The search only ever improves, so by starting from the best without valves it cannot lose by them.
                if (round == 0 && openDraws.length < usable.length) {
                    new BestSearch(table, openDraws, monitor).run();
                }
                new BestSearch(table, usable, monitor).run();
            } else {
                new SimpleChoice(table, usable, planned.options().start(), strategy).run(monitor);
            }
            table.dropSecondVisitsOfADay();
            int[] unchecked = Arrays.stream(table.visits())
                    .filter(site ->
                            site != Timetable.EMPTY && sites.get(site).check().isEmpty())
                    .distinct()
                    .toArray();
            if (unchecked.length == 0) {
                reportFailures(failed, strategy, monitor);
                return table;
            }
            check(unchecked, monitor);
            for (int site : unchecked) {
                requireNonNull(checks.get(site))
                        .ifPresentOrElse(passed -> sites.set(site, passed), () -> failed.set(site));
            }
            visits = Arrays.stream(table.visits())
                    .map(site -> site == Timetable.EMPTY || failed.get(site) ? Timetable.EMPTY : site)
                    .toArray();
        }
    }

    private void check(int[] sites, Monitor monitor) {
        int[] fresh =
                Arrays.stream(sites).filter(site -> !checks.containsKey(site)).toArray();
        List<Optional<Site>> results = ParallelLoop.map(
                fresh.length, "Checking jobs", monitor, i -> source.check(surveyed.get(fresh[i]), monitor));
        for (int i = 0; i < fresh.length; i++) {
            checks.put(fresh[i], results.get(i));
        }
    }

    private void reportFailures(BitSet failed, Strategy strategy, Monitor monitor) {
        if (strategy == planned.options().strategy()) {
            failed.stream()
                    .forEach(site -> monitor.report(Problem.info(
                                    "site_failed_check",
                                    "A site was passed over: through the whole network, no steps tried there kept the limits.")
                            .withValue(surveyed.get(site).name())));
        }
    }
}
