package org.clearmain.report.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.conditioning.Conditioning;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.gis.Basis;
import org.clearmain.gis.PlanMap;
import org.clearmain.hydraulics.Pair;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.planning.Briefing;
import org.clearmain.planning.Job;
import org.clearmain.planning.Plan;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.Work;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;

/** Of the jobs that design work for a crew. */
public record WorkAnswers(DisplayUnits units) {
    public List<String> plan(PlanMap map) {
        Plan plan = map.plan();
        Scope scope = new Scope(
                map.study(),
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
        return List.of(
                little.isEmpty() ? scope.qualify(effect(plan)) : little + effect(plan),
                reliance(plan, plan.jobs()),
                "Before the first job, on " + first.date() + " at " + where(map, first) + ", "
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

    /** Of the job that was designed for one main. */
    public List<String> job(PlanMap map, String main) {
        Plan plan = map.plan();
        if (plan.jobs().isEmpty()) {
            return List.of("No job within the limits would condition main '" + main + "'.");
        }
        Job job = plan.jobs().get(0);
        List<String> sentences = new ArrayList<>();
        sentences.add("At " + where(map, job) + shutting(job.work()) + ": "
                + Plainly.steps(job.work(), units) + ". Turbidity peaks at " + Plainly.ROUGH_NTU.text(job.peak())
                + ".");
        plan.problems().stream()
                .filter(problem -> problem.code().equals("target_reached"))
                .forEach(problem -> sentences.add(units.reword(problem.message())));
        job.briefing()
                .flatMap(Briefing::sampling)
                .ifPresent(second ->
                        sentences.add("The hydrant does not show the worst water, so a second person must sample at "
                                + second.site() + "."));
        estimated(map, job).ifPresent(sentences::add);
        sentences.add(reliance(plan, plan.jobs())
                + (restsOnDefaults(plan) ? " Test some hydrants first (clearmain learn --suggest)." : ""));
        return sentences;
    }

    /** A caution, if a job draws through mains whose flows are estimated. */
    public static Optional<String> estimated(PlanMap map, Job job) {
        Pairing pairing = map.plan().pairing();
        IntStream route = job.briefing().stream()
                .flatMap(briefing -> briefing.route().links().stream())
                .flatMapToInt(link -> pairing.ofLink(link).stream().mapToInt(Pair::pipe));
        return IntStream.concat(route, job.mains().stream().mapToInt(Integer::intValue))
                        .anyMatch(main -> map.study().basis(main).equals(Optional.of(Basis.ESTIMATED)))
                ? Optional.of("Flows and pressures here are only estimated from the layout of the mains, which is too"
                        + " rough to set a flow by. Check them on site first.")
                : Optional.empty();
    }

    /** As in ", with V12, V9 shut"; empty if no valve is. */
    public static String shutting(Work work) {
        return work.valves().isEmpty()
                ? ""
                : work.valves().stream().map(Work.Shut::valve).collect(Collectors.joining(", ", ", with ", " shut"));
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

    private static String where(PlanMap map, Job job) {
        String street = map.place(job).street();
        return job.site() + (street.isEmpty() ? "" : " in " + street);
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
