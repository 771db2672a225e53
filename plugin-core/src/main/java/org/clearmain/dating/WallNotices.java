package org.clearmain.dating;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.clearmain.asset.Pipe;
import org.clearmain.parameters.Evidence;
import org.clearmain.parameters.Origin;
import org.clearmain.state.StoredWall;
import org.clearmain.state.WallOptions;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;

/** Tells the user what was assumed in dating the walls, and what in their input had no effect. */
public final class WallNotices {
    private final WallOptions options;
    private final WallDating dating;
    private final Monitor monitor;

    public WallNotices(WallOptions options, WallDating dating, Monitor monitor) {
        this.options = options;
        this.dating = dating;
        this.monitor = monitor;
    }

    /** Reports on the pipes of an inventory and the walls found for them. */
    public void report(Cycle cycle, List<Pipe> pipes, List<StoredWall> walls) {
        monitor.report(Problem.info(
                "cycle",
                "The hydraulics are taken as ordinary: " + Figures.count(cycle.days(), "day")
                        + ", repeated without end."));
        if (cycle.isAdjusted()) {
            monitor.report(Problem.warning(
                    "cycle_adjusted",
                    "The hydraulics do not last a whole number of days, and were repeated or cut to fit."));
        }
        Map<String, Boolean> hasDefaults = new HashMap<>(2 * walls.size());
        walls.forEach(wall ->
                hasDefaults.merge(wall.pipeKey(), wall.parameters().origin() == Origin.DEFAULT, Boolean::logicalOr));
        List<Pipe> dated = pipes.stream()
                .filter(pipe -> hasDefaults.containsKey(pipe.key()))
                .toList();
        reportStarts(dated);
        tally(
                Collections.frequency(hasDefaults.values(), true),
                "default_parameters",
                "Default parameters, which rank pipes but are not a calibration, are used for ");
        reportParameters(pipes, walls);
        dated.forEach(this::reportFutureDates);
        if (!options.stored().isEmpty()) {
            Map<String, List<StoredWall>> byKey = walls.stream().collect(Collectors.groupingBy(StoredWall::pipeKey));
            dated.forEach(pipe -> reportNewLinks(pipe, byKey.getOrDefault(pipe.key(), List.of())));
        }
    }

    private void reportStarts(List<Pipe> pipes) {
        LocalDate runIn = options.date().minusDays(WallDating.RUN_IN_DAYS);
        List<Pipe> fresh =
                pipes.stream().filter(pipe -> dating.storedFor(pipe).isEmpty()).toList();
        long bare = fresh.stream()
                .filter(pipe -> dating.lastCleaned(pipe)
                        .filter(date -> !date.isBefore(runIn))
                        .isPresent())
                .count();
        long resumed = (long) pipes.size() - fresh.size();
        tally(resumed, "wall_stored", "Walls go on from the stored state, and from any cleaning since, for ");
        tally(bare, "wall_cleaned", "Walls start bare on the date last cleaned or laid for ");
        tally(
                fresh.size() - bare,
                "wall_run_in",
                "With no cleaning on record in the last ten years, walls start full on " + runIn + " for ");
        if (!options.stored().isEmpty() && !fresh.isEmpty()) {
            monitor.report(Problem.warning(
                    "not_in_state",
                    "The stored state has no wall for " + Figures.count(fresh.size(), "pipe") + ", such as '"
                            + fresh.get(0).id() + "'."));
        }
    }

    private void reportParameters(List<Pipe> pipes, List<StoredWall> walls) {
        reportLearnt(walls);
        long kept = pipes.stream()
                .filter(pipe -> !dating.storedFor(pipe).isEmpty()
                        && dating.storedFor(pipe).stream()
                                .anyMatch(wall -> wall.parameters().origin() != Origin.DEFAULT))
                .count();
        tally(kept, "stored_parameters", "Parameters stored with the walls are kept, unless given again, for ");
        if (options.rules().hasClasses()
                && walls.stream().allMatch(wall -> wall.parameters().origin() == Origin.DEFAULT)) {
            monitor.report(Problem.warning(
                    "unused_parameters", "Parameters are given by class, but no main is of those classes and sizes."));
        }
        Set<String> unused = new TreeSet<>(options.rules().pipeIds());
        pipes.forEach(pipe -> unused.remove(pipe.id()));
        for (String id : unused) {
            monitor.report(Problem.warning(
                            "unused_parameters", "Parameters are given for a pipe that is not in the inventory.")
                    .withValue(id));
        }
    }

    private void reportLearnt(List<StoredWall> walls) {
        Map<Evidence, Set<String>> mains = new EnumMap<>(Evidence.class);
        boolean learnt = false;
        for (StoredWall wall : walls) {
            learnt |= wall.parameters().origin() == Origin.LEARNT;
            wall.parameters()
                    .evidence()
                    .ifPresent(evidence -> mains.computeIfAbsent(evidence, key -> new LinkedHashSet<>())
                            .add(wall.pipeKey()));
        }
        if (learnt) {
            monitor.report(Problem.info(
                    "learnt_parameters",
                    mains.entrySet().stream()
                            .map(kind -> " " + standing(kind.getKey(), kind.getValue()))
                            .collect(Collectors.joining(
                                    "",
                                    "Parameters are learnt from tests at hydrants. The ranges show how sure each main now is.",
                                    ""))));
        }
        mains.getOrDefault(Evidence.DOUBTFUL, Set.of())
                .forEach(key -> monitor.report(Problem.warning(
                                "doubtful_reading",
                                "A main's test was far from all the others, so its figure may be far out. Test it again.")
                        .forPipe(key)));
    }

    private static String standing(Evidence evidence, Set<String> keys) {
        String mains = Figures.count(keys.size(), "main");
        return switch (evidence) {
            case TESTED -> "The tests drew on " + mains + ".";
            case SIMILAR -> "Tests on similar mains stand for " + mains + ".";
            case UNPROVEN -> "For " + mains + ", tests on similar mains were not shown to improve predictions.";
            case UNTESTED -> "For " + mains + ", none of that class and size was tested.";
            case DOUBTFUL ->
                "A doubtful reading needs a second test for " + mains + ", such as "
                        + keys.iterator().next() + ".";
        };
    }

    private void reportFutureDates(Pipe pipe) {
        for (Optional<LocalDate> date : List.of(pipe.laid(), pipe.cleaned())) {
            if (date.isPresent() && date.get().isAfter(options.date())) {
                monitor.report(Problem.warning(
                                "future_date", "A date laid or cleaned is after the as-of date, and is not used.")
                        .forPipe(pipe.id())
                        .withValue(date.get()));
            }
        }
    }

    private void reportNewLinks(Pipe pipe, List<StoredWall> walls) {
        List<String> known =
                dating.storedFor(pipe).stream().map(StoredWall::linkId).toList();
        for (StoredWall wall : walls) {
            if (!known.isEmpty() && !known.contains(wall.linkId())) {
                monitor.report(Problem.warning(
                                "state_other_link",
                                "No wall is stored along this link, so the main's fullest stored wall is used.")
                        .forPipe(pipe.id())
                        .withValue(wall.linkId()));
            }
        }
    }

    private void tally(long pipes, String code, String sentence) {
        if (pipes > 0) {
            monitor.report(Problem.info(code, sentence + Figures.count(pipes, "pipe") + "."));
        }
    }
}
