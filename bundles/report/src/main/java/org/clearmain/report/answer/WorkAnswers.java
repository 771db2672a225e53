package org.clearmain.report.answer;

import java.util.ArrayList;
import java.util.List;
import org.clearmain.conditioning.Conditioning;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.gis.PlanMap;
import org.clearmain.planning.Job;
import org.clearmain.planning.Plan;
import org.clearmain.planning.PlanOptions;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;

/** Of the jobs that design work for a crew. */
public record WorkAnswers(DisplayUnits units) {
    public List<String> plan(PlanMap map) {
        Plan plan = map.plan();
        Scope scope = new Scope(
                map.study().shareLeftOut(main -> plan.riskRemovedIn(main).isPresent()));
        String little = Plainly.warns(plan, "little_work") ? "Little work is needed" + scope.within() + ": " : "";
        if (plan.jobs().isEmpty()) {
            return little.isEmpty()
                    ? List.of(
                            scope.qualify("No job was found that is both worth doing and within the limits."),
                            "Check the warnings for a limit that could be eased.")
                    : List.of(little + "no job is worth doing.", "Plan again next year.");
        }
        Job first = plan.jobs().get(0);
        String street = map.place(first).street();
        return List.of(
                little.isEmpty() ? scope.qualify(effect(plan)) : little + effect(plan),
                reliance(plan, plan.jobs()),
                "Before the first job, on " + first.date() + " at " + first.site()
                        + (street.isEmpty() ? "" : " in " + street) + ", "
                        + (restsOnDefaults(plan) ? "test some hydrants (clearmain learn --suggest) and " : "")
                        + "have an engineer approve the crew sheets.");
    }

    private static String effect(Plan plan) {
        PlanOptions options = plan.options();
        return Figures.count(plan.jobs().size(), "job") + " over " + Figures.count(options.years(), "year") + " would "
                + plan.people()
                        .map(people -> "cut the people who get discoloured water from about "
                                + Plainly.people(people.withoutWork()) + " a year to " + Plainly.people(people.after())
                                + " by " + options.lastDay())
                        .orElseGet(
                                () -> "remove " + Plainly.PERCENT.withDigits(2).text(plan.riskRemoved())
                                        + " of the risk of discoloured water")
                + ", for a cost of about " + Plainly.ROUGH_COUNT.figure(plan.cost())
                + (options.rates().placeholders().isEmpty() ? "." : " at placeholder rates.");
    }

    /** How far the steps of some of a plan's jobs can be trusted. */
    public static String reliance(Plan plan, List<Job> jobs) {
        String limit = Plainly.limit(plan.options().risk().limit());
        long warned = jobs.stream()
                .flatMap(job -> job.briefing().stream())
                .mapToLong(briefing -> (long) Math.ceil(briefing.peopleWarned()))
                .sum();
        String parameters = restsOnDefaults(plan)
                ? ", and default parameters can be out severalfold"
                : Plainly.warns(plan, "learnt_parameters") ? ", and learnt parameters can still be far out" : "";
        return (warned == 0
                        ? "The steps keep to the limit of " + limit
                        : "Flushing puts " + (warned == 1 ? "1 person" : Plainly.people((double) warned) + " people")
                                + " over the limit of " + limit
                                + ", who must be warned, and other water keeps within it")
                + " only if the pipe walls are as assumed" + parameters + ", so the crew's turbidity meter governs.";
    }

    /** A sentence to follow {@link #reliance}, with its space; empty if no main has default parameters. */
    public static String testFirst(Plan plan) {
        return restsOnDefaults(plan) ? " Test some hydrants first (clearmain learn --suggest)." : "";
    }

    private static boolean restsOnDefaults(Plan plan) {
        return Plainly.warns(plan, "default_parameters");
    }

    public List<String> conditioning(Conditioning design) {
        List<FlowStep> steps = design.steps();
        DisplayUnit flow = units.flow().withDigits(4);
        List<String> sentences = new ArrayList<>();
        if (design.constraint().isPresent()) {
            sentences.add("The target of " + flow.text(design.targetFlow()) + " cannot be reached.");
        }
        if (steps.isEmpty()) {
            sentences.add(
                    design.constraint().isPresent()
                            ? "Leave the flow as it is, and try again with a limit eased."
                            : "The main already carries the target of " + flow.text(design.targetFlow())
                                    + ", so there is nothing to do.");
            return sentences;
        }
        sentences.add("Raise the flow from " + flow.figure(design.startFlow()) + " to "
                + flow.text(steps.get(steps.size() - 1).flow())
                + " in " + Figures.count(steps.size(), "step") + " over " + Figures.span(design.duration())
                + ", and the outlet should peak at " + DisplayUnit.NTU.text(design.peak()) + ", against a limit of "
                + Plainly.limit(design.options().limit()) + ".");
        sentences.add("Have the crew measure turbidity at each step"
                + (design.repeatDays().isPresent()
                        ? ", and repeat the work within "
                                + Figures.count(design.repeatDays().getAsInt(), "day") + " to keep that flow safe."
                        : "."));
        return sentences;
    }
}
