package org.clearmain.planning.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.impact.Incident;
import org.clearmain.impact.IncidentOutcome;
import org.clearmain.impact.KeptWork;
import org.clearmain.incident.IncidentStudy;
import org.clearmain.incident.Question;
import org.clearmain.planning.Plan;
import org.clearmain.prepared.WallSet;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/**
 * The people a year whom a network's incidents affect, today and at the end of a plan. People fall in steps and not in
 * proportion to material, so a plan is judged by trying incidents again on the walls that it leaves.
 */
final class PeopleAtRisk {
    /** Incidents tried again for each plan. The rest are stood for by these. */
    private static final int TRIED_AGAIN = 200;

    /** Walls that fill by more than this factor over the horizon bring incidents that today's do not hint at. */
    private static final double FILLING = 1.5;

    /** An incident may change though the walls blamed for it do not, so it keeps this much of its chance of being tried. */
    private static final double LEAST_CHANGE = 0.02;

    /** An incident whose walls grow by less than this share is not tried again for their growth alone. */
    private static final double STEADY = 0.005;

    /** Where people fall in a few large steps, one day says little of the rest, so it corrects the search by this factor at most. */
    private static final double MOST_CORRECTED = 3;

    /**
     * What a plan does.
     *
     * @param spared by each job, in order
     */
    record Verdict(Plan.People people, List<Double> spared) {}

    private final PlannedMains planned;
    private final IncidentStudy study;
    private final KeptWork kept;
    private final List<Incident> incidents;
    private final WallSet untouched;
    private final double today;

    // The walls on which all those incidents have been tried, and what came of that.
    private final WallSet basis;
    private final List<IncidentOutcome> outcomes;

    /** People in each incident that has been tried again on the untouched walls of the last day. */
    private final Map<Integer, Double> withoutWork = new HashMap<>();

    private final ScoreModel model;

    PeopleAtRisk(PlannedMains planned, IncidentStudy study, KeptWork kept, Monitor monitor) {
        this.planned = planned;
        this.study = study;
        this.kept = kept;
        WallSet now = study.network().walls(planned.law());
        incidents = IncidentSample.of(study, now, kept, monitor);
        List<IncidentOutcome> first = study.outcomes(incidents, now, Question.WHO_AND_WHY, kept, monitor);
        reportUnsolved(first, monitor);
        today = total(first);
        untouched = planned.wallsOn(planned.options().lastDay(), List.of());
        boolean filling = material(untouched) > FILLING * material(now);
        basis = filling ? untouched : now;
        outcomes = filling
                ? study.outcomes(
                        incidents,
                        untouched,
                        Question.WHO_AND_WHY,
                        kept,
                        again("on the walls of the last day", monitor))
                : first;
        model = new PeopleLayers(study).of(incidents, outcomes, basis, planned.days(), monitor);
    }

    ScoreModel model() {
        return model;
    }

    double served() {
        return study.population().total();
    }

    /** Tries incidents again after a timetable that the {@link #model} weighs. */
    Plan.People after(Timetable table, Monitor monitor) {
        WallSet worked = planned.wallsOn(planned.options().lastDay(), table.jobs());
        double[] grown = changes(untouched);
        double[] cut = changes(worked);
        double[] changes = IntStream.range(0, cut.length)
                .mapToDouble(i -> Math.max(grown[i], cut[i]))
                .toArray();
        List<ProportionalSample.Drawn> sample = ProportionalSample.of(
                IntStream.range(0, outcomes.size())
                        .mapToDouble(i -> stake(i, changes))
                        .toArray(),
                TRIED_AGAIN);
        List<Integer> drawn =
                sample.stream().map(ProportionalSample.Drawn::index).toList();
        if (Arrays.stream(grown).anyMatch(change -> change > 0)) {
            withoutWork.putAll(tryAgain(
                    drawn.stream()
                            .filter(i -> !withoutWork.containsKey(i) && mayHaveGrown(outcomes.get(i), grown))
                            .toList(),
                    untouched,
                    again("with no work", monitor)));
        }
        double idle = estimate(sample, withoutWork);
        // Less material never affects more people, though a sample may say so.
        double after = table.filled().length == 0
                ? idle
                : Math.min(
                        idle,
                        estimate(
                                sample,
                                tryAgain(
                                        drawn,
                                        worked,
                                        again("after " + Figures.count(table.filled().length, "job"), monitor))));
        return new Plan.People(today, idle, after);
    }

    /** The people spared for each unit that the search's sum removes, such that it agrees with the incidents on the last day. */
    static double scale(Timetable table, Plan.People people) {
        double relief = table.reliefAtEnd();
        double agreement = relief > 0 ? (people.withoutWork() - people.after()) / relief : 1;
        return Math.max(1 / MOST_CORRECTED, Math.min(MOST_CORRECTED, agreement)) * Si.DAY / Si.YEAR;
    }

    /** Each round of trials has a name of its own, so that the time left is its own. Its problems have been told before. */
    private static Monitor again(String when, Monitor monitor) {
        return new Monitor() {
            @Override
            public void progress(String stage, double fraction) {
                monitor.progress(stage + " " + when, fraction);
            }

            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
    }

    /** An incident that will not solve again is left out, and so counts as unchanged. */
    private Map<Integer, Double> tryAgain(List<Integer> drawn, WallSet walls, Monitor monitor) {
        List<IncidentOutcome> again =
                study.outcomes(drawn.stream().map(incidents::get).toList(), walls, Question.WHO, kept, monitor);
        return IntStream.range(0, again.size())
                .filter(i -> again.get(i).failure().isEmpty())
                .boxed()
                .collect(Collectors.toMap(drawn::get, i -> people(again.get(i))));
    }

    /** The known total, and the change that a sample stands for. */
    private double estimate(List<ProportionalSample.Drawn> sample, Map<Integer, Double> again) {
        double sum = total(outcomes);
        for (ProportionalSample.Drawn drawn : sample) {
            double known = people(outcomes.get(drawn.index()));
            sum += drawn.weight()
                    * incidents.get(drawn.index()).perYear()
                    * (again.getOrDefault(drawn.index(), known) - known);
        }
        return Math.max(0, sum);
    }

    /** Roughly how far an incident's people a year could move. Those near the limit count for part. */
    private double stake(int incident, double[] changes) {
        IncidentOutcome outcome = outcomes.get(incident);
        double exposed = 0;
        for (int i = 0; i < outcome.nodes().length; i++) {
            double share = Math.min(1, outcome.peaks()[i] / study.options().limit());
            exposed += study.population().at(outcome.nodes()[i]) * share * share;
        }
        return incidents.get(incident).perYear() * exposed * (LEAST_CHANGE + change(outcome, changes));
    }

    /** One that harms nobody blames no wall, so nothing shows that its walls are steady. */
    private static boolean mayHaveGrown(IncidentOutcome outcome, double[] grown) {
        return outcome.walls().length == 0 || change(outcome, grown) > STEADY;
    }

    /** The mean change in the walls that are blamed for an incident, by their shares. */
    private static double change(IncidentOutcome outcome, double[] changes) {
        return IntStream.range(0, outcome.walls().length)
                .mapToDouble(i -> outcome.shares()[i] * changes[outcome.walls()[i]])
                .sum();
    }

    /** By stretch, the share by which its response to the reference event differs from that of the basis. */
    private double[] changes(WallSet walls) {
        return planned.walls()
                .stretches()
                .mapToDouble(stretch -> {
                    double known = planned.turbidity(stretch.wall(), basis.profileOf(stretch));
                    double other = planned.turbidity(stretch.wall(), walls.profileOf(stretch));
                    double change = other == known ? 0 : Math.abs(other - known) / Math.max(other, known);
                    return change < WallSet.NOISE - 1 ? 0 : change;
                })
                .toArray();
    }

    private double material(WallSet walls) {
        return planned.walls()
                .stretches()
                .mapToDouble(stretch ->
                        UniformWall.kilometres(stretch) * planned.turbidity(stretch.wall(), walls.profileOf(stretch)))
                .sum();
    }

    private double total(List<IncidentOutcome> all) {
        return IntStream.range(0, all.size())
                .mapToDouble(i -> incidents.get(i).perYear() * people(all.get(i)))
                .sum();
    }

    private double people(IncidentOutcome outcome) {
        return study.population().at(outcome.nodesAbove(study.options().limit()));
    }

    private static void reportUnsolved(List<IncidentOutcome> all, Monitor monitor) {
        List<String> failures =
                all.stream().flatMap(outcome -> outcome.failure().stream()).toList();
        if (!failures.isEmpty()) {
            monitor.report(Problem.warning(
                            "incident_unsolved",
                            "Of " + Figures.count(all.size(), "incident") + ", " + failures.size()
                                    + " would not solve, and their people are missing from the plan. An assessment of impact lists them.")
                    .withValue(failures.get(0)));
        }
    }
}
