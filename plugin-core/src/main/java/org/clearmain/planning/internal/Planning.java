package org.clearmain.planning.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.clearmain.impact.ImpactOptions;
import org.clearmain.impact.KeptWork;
import org.clearmain.impact.PlanAims;
import org.clearmain.incident.IncidentStudy;
import org.clearmain.planning.Objective;
import org.clearmain.planning.Plan;
import org.clearmain.planning.Strategy;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.ProblemLog;

/** One run of the planner: it chooses jobs by each strategy that is wanted, judges them, and leaves out those not worth doing. */
final class Planning {
    /** A job that does less than this share of what the plan's best does is next to nothing. */
    private static final double SLIGHT = 0.005;

    /** So is one that spares fewer people than live in a short street, for half a day of a crew. Our judgement. */
    private static final double FEWEST_SPARED = 20;

    /** Where very few are served, this share of them is enough. */
    private static final double SHARE_SPARED = 0.01;

    private final PlannedMains planned;
    private final PlanAims aims;
    private final ProblemLog log;
    private final Optional<ChosenMain> only;
    private final Optional<JobSetting> setting;
    private final Optional<PeopleAtRisk> people;
    private final Objective objective;
    private final ScoreModel scores;
    private final Map<Objective, Selection> selections = new EnumMap<>(Objective.class);

    Planning(
            PlannedMains planned,
            PreparedNetwork network,
            PlanAims aims,
            Optional<ImpactOptions> incidents,
            KeptWork kept,
            ProblemLog log) {
        this.planned = planned;
        this.aims = aims;
        this.log = log;
        only = aims.only().map(main -> new ChosenMain(planned, main));
        scores = only.map(main -> ScoreLayers.of(planned, main)).orElseGet(() -> ScoreLayers.of(planned));
        setting = network.answersWhatIf()
                ? Optional.of(new JobSetting(planned, network, aims, incidents, log))
                : Optional.empty();
        people = incidents
                .filter(given -> aims.wantsPeople() && canCountPeople(network))
                .map(given -> new PeopleAtRisk(planned, new IncidentStudy(network, given, log), kept, log));
        objective = aims.objective().orElse(people.isPresent() ? Objective.PEOPLE : Objective.SCORE);
    }

    Plan plan() {
        Strategy chosen = planned.options().strategy();
        // The chosen strategy goes first, so that what is said of the sites is said of its own.
        selection(chosen);
        List<Plan> alternatives = Arrays.stream(Strategy.values())
                .filter(other -> planned.options().isCompared() && other != chosen)
                .map(other -> planBy(other, List.of(), log.withoutProblems()))
                .toList();
        return planBy(chosen, alternatives, log);
    }

    /** Refuses aims that need people where they cannot be counted. */
    private boolean canCountPeople(PreparedNetwork network) {
        boolean can = network.answersWhatIf()
                && Arrays.stream(network.meanDemands(PreparedNetwork.quiet(log)))
                                .sum()
                        > 0;
        if (!can && (aims.worth().isPresent() || aims.objective().equals(Optional.of(Objective.PEOPLE)))) {
            throw new InputException(
                    "People cannot be counted without a model that can be solved for incidents, and that has"
                            + " demands. Give one, or plan by the score with no worth for a person.");
        }
        return can;
    }

    /** The simple strategies go by each main's score, as a planner would by hand. */
    private Selection selection(Strategy strategy) {
        Monitor monitor = selections.isEmpty() ? log : log.withoutProblems();
        return selections.computeIfAbsent(strategy == Strategy.BEST ? objective : Objective.SCORE, aim -> {
            ScoreModel model = aim == Objective.PEOPLE ? people.orElseThrow().model() : scores;
            Sites sites = setting.<Sites>map(jobs -> new HydrantSites(jobs, model, only))
                    .orElseGet(() -> new PipeSites(planned, model));
            return new Selection(planned, model, sites, monitor);
        });
    }

    private Plan planBy(Strategy strategy, List<Plan> alternatives, Monitor monitor) {
        Timetable table = selection(strategy).choose(strategy, monitor);
        int found = table.filled().length;
        if (strategy == Strategy.BEST) {
            double best = Arrays.stream(table.additions()).max().orElse(0);
            table.dropBelow(site -> SLIGHT * best);
        }
        Optional<PeopleAtRisk.Verdict> verdict = people.map(atRisk -> judge(atRisk, table, strategy, monitor));
        Plan plan = new Programme(planned, table.weighedBy(scores), strategy, objective, verdict, alternatives, log);
        if (only.isPresent()) {
            monitor.report(only.get().outcome(table));
        } else {
            Shortfall.of(plan, found, aims).ifPresent(monitor::report);
            Shortfall.ofEffect(plan).ifPresent(monitor::report);
        }
        return plan;
    }

    /** Counts the people that a timetable spares, and takes out of it the jobs that spare too few. */
    private PeopleAtRisk.Verdict judge(PeopleAtRisk atRisk, Timetable table, Strategy strategy, Monitor monitor) {
        Timetable weighed = table.weighedBy(atRisk.model());
        Plan.People outcome = atRisk.after(weighed, monitor);
        double scale = PeopleAtRisk.scale(weighed, outcome);
        boolean seeksPeople = strategy == Strategy.BEST && objective == Objective.PEOPLE;
        double fewest = seeksPeople ? Math.min(FEWEST_SPARED, SHARE_SPARED * atRisk.served()) : 0;
        double worth = aims.worth().orElse(Double.POSITIVE_INFINITY);
        IntToDoubleFunction least = site -> Math.max(fewest, weighed.cost(site) / worth) / scale;
        // A worth says which jobs are wanted. Our own floor says only which are not, so no job is added to meet it.
        if (seeksPeople ? new Thinning(weighed, least).run(aims.worth().isPresent()) : weighed.dropBelow(least) > 0) {
            outcome = atRisk.after(weighed, monitor);
        }
        table.setAll(weighed.visits());
        return new PeopleAtRisk.Verdict(
                outcome,
                Arrays.stream(weighed.additions())
                        .mapToObj(added -> added * scale)
                        .toList());
    }
}
