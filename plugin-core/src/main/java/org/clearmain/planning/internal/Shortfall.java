package org.clearmain.planning.internal;

import java.util.Optional;
import org.clearmain.impact.PlanAims;
import org.clearmain.planning.Objective;
import org.clearmain.planning.Plan;
import org.clearmain.planning.PlanOptions;
import org.clearmain.task.Problem;

/** Says why a plan does less than it might: because little is needed, or because little can be done. */
final class Shortfall {
    /** People a year. Where more are affected, work is needed even if no job can do it. */
    private static final double MANY_AFFECTED = 500;

    /** Little work is needed if no more than this share of the jobs allowed are worth doing. */
    private static final double LITTLE = 0.5;

    /** A plan that spares a smaller share than this of the people affected leaves the problem much as it was. */
    private static final double SLIGHT_EFFECT = 0.05;

    private Shortfall() {}

    /** Warns of a plan whose jobs are each worth doing, but that together make little difference. */
    static Optional<Problem> ofEffect(Plan plan) {
        return plan.people()
                .filter(people -> !plan.jobs().isEmpty()
                        && people.withoutWork() > MANY_AFFECTED
                        && people.after() > (1 - SLIGHT_EFFECT) * people.withoutWork())
                .map(
                        people -> Problem.warning(
                                "slight_effect",
                                "These jobs spare under 5% of the people affected. If the harm comes from mains too large for a"
                                        + " hydrant to stir, allow a greater hydrant flow, or condition those by their own valves and pumps."));
    }

    /** Takes how many jobs the search found, before the slight ones were left out. */
    static Optional<Problem> of(Plan plan, int found, PlanAims aims) {
        PlanOptions options = plan.options();
        int jobs = plan.jobs().size();
        if (jobs == 0) {
            return Optional.of(whyNone(plan, found, aims));
        }
        int allowed = options.budget().isEmpty()
                ? options.years() * options.jobsPerYear().orElse(0)
                : found;
        String worthDoing =
                "only " + jobs + " of the " + allowed + " jobs allowed " + (jobs > 1 ? "are" : "is") + " worth doing.";
        if (jobs < found && jobs <= LITTLE * allowed) {
            return Optional.of(littleWork(worthDoing));
        }
        return jobs < allowed
                ? Optional.of(Problem.info("fewer_jobs", "Within the limits, " + worthDoing))
                : Optional.empty();
    }

    private static Problem whyNone(Plan plan, int found, PlanAims aims) {
        double affected = plan.people().map(Plan.People::withoutWork).orElse(Double.NaN);
        if (plan.objective() == Objective.PEOPLE && affected < 1) {
            return littleWork("incidents affect less than one person a year.");
        }
        if (found == 0) {
            return Problem.warning(
                    "no_jobs",
                    "No job within the limits" + (plan.options().budget().isPresent() ? " and the budget" : "")
                            + " would remove any risk. Allow a greater hydrant flow, longer jobs or a lower pressure.");
        }
        if (aims.worth().isEmpty() && affected > MANY_AFFECTED) {
            return Problem.warning(
                    "no_jobs",
                    "People are affected, but no job within the limits would spare enough of them. Allow a greater hydrant flow or"
                            + " flushing, or plan by the score to make their water less turbid.");
        }
        return littleWork("no job would spare enough people to be worth doing.");
    }

    private static Problem littleWork(String why) {
        return Problem.info("little_work", "Little work is needed in the mains that were assessed: " + why);
    }
}
