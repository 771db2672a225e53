package org.clearmain.cli;

import java.util.Locale;
import org.clearmain.gis.PlanMap;
import org.clearmain.gis.impact.Findings;
import org.clearmain.planning.Job;
import org.clearmain.planning.Plan;
import org.clearmain.planning.PlanOptions;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.answer.WorkAnswers;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnits;

/** What {@code plan} says when it is done. */
final class PlanSummary {
    private PlanSummary() {}

    static Summary of(PlanMap map, DisplayUnits units) {
        Plan plan = map.plan();
        PlanOptions options = plan.options();
        long sites = plan.jobs().stream().filter(job -> job.visit() == 1).count();
        boolean placeholders = !options.rates().placeholders().isEmpty();
        Summary summary = Summary.answering(new WorkAnswers(units).plan(map));
        map.unassessed().ifPresent(summary::sentence);
        plan.problems().stream()
                .filter(problem -> problem.code().matches("little_work|incidents_sampled"))
                .forEach(problem -> summary.sentence(problem.message()));
        summary.line(
                "Planned %s at %s, over %s from %s%s.",
                Figures.count(plan.jobs().size(), "job"),
                Figures.count(sites, "site"),
                Figures.count(options.years(), "year"),
                options.start(),
                plan.isPipeByPipe() ? ", pipe by pipe" : "");
        plan.people()
                .ifPresent(people -> summary.line(
                        "People affected a year by %s, each as often as it happens: %s now, and on %s, %s with the work or %s without.",
                        Findings.named(map.incidents()),
                        Plainly.people(people.before()),
                        options.lastDay(),
                        Plainly.people(people.after()),
                        Plainly.people(people.withoutWork())));
        if (!plan.jobs().isEmpty()) {
            Job first = plan.jobs().get(0);
            summary.line(
                    "First: %s at %s, %s%s.",
                    first.date(), first.site(), Plainly.steps(first.work(), units), WorkAnswers.shutting(first.work()));
        }
        plan.alternatives()
                .forEach(other -> summary.line(
                        "  %-12s would %s with %s, for %,.0f.",
                        other.options().strategy().code(),
                        effect(other),
                        Figures.count(other.jobs().size(), "job"),
                        other.cost()));
        return facts(summary, plan, sites, placeholders);
    }

    private static Summary facts(Summary summary, Plan plan, long sites, boolean placeholders) {
        PlanOptions options = plan.options();
        return summary.put("as_of", options.start().toString())
                .put("years", options.years())
                .put("strategy", options.strategy().code())
                .put("pipe_by_pipe", plan.isPipeByPipe())
                .put("jobs", plan.jobs().size())
                .put("sites", sites)
                .put("risk_removed", plan.riskRemoved())
                .put("cost", plan.cost())
                .put("placeholder_rates", placeholders)
                .put(
                        "alternatives",
                        plan.alternatives().stream()
                                .map(other -> Summary.object(
                                        "strategy", other.options().strategy().code(),
                                        "jobs", other.jobs().size(),
                                        "risk_removed", other.riskRemoved(),
                                        "cost", other.cost(),
                                        "people_yr_after",
                                                other.people()
                                                        .map(Plan.People::after)
                                                        .orElse(null)))
                                .toList())
                .put("objective", plan.objective().code())
                .put("last_day", options.lastDay().toString())
                .put("people_yr_before", plan.people().map(Plan.People::before).orElse(null))
                .put("people_yr_after", plan.people().map(Plan.People::after).orElse(null))
                .put(
                        "people_yr_no_work",
                        plan.people().map(Plan.People::withoutWork).orElse(null))
                .put("people_spared", plan.people().isPresent() ? plan.peopleSpared() : null);
    }

    private static String effect(Plan plan) {
        return plan.people()
                .map(people -> "leave " + Plainly.people(people.after()) + " people a year affected")
                .orElseGet(() -> String.format(Locale.ROOT, "remove %.1f%% of the risk", 100 * plan.riskRemoved()));
    }
}
