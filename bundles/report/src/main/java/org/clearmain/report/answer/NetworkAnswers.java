package org.clearmain.report.answer;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.clearmain.gis.EventMap;
import org.clearmain.gis.Study;
import org.clearmain.gis.impact.Findings;
import org.clearmain.gis.impact.ImpactMap;
import org.clearmain.gis.stretch.Stretch;
import org.clearmain.sediment.PipeSediment;
import org.clearmain.sediment.Regime;
import org.clearmain.sediment.SedimentAssessment;
import org.clearmain.transport.Simulation;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnits;

/** Of the jobs on a network, other than risk. */
public record NetworkAnswers(DisplayUnits units) {
    public List<String> impact(ImpactMap map) {
        Findings findings = map.findings();
        String yearly = new Scope(map.study(), findings.shareLeftOut()).qualify(findings.yearly());
        if (map.stretches().isEmpty()) {
            return List.of(yearly, "On these figures, no main needs cleaning for its customers' sake.");
        }
        return List.of(
                yearly,
                "The walls of " + Plainly.length(findings.lengthCausing(Findings.MOST), units) + " cause "
                        + Math.round(100 * Findings.MOST) + "% of that, out of " + units.distance(findings.length())
                        + " assessed, and the worst for its length is "
                        + map.stretches().get(0).name(units) + ".",
                "Next, see what cleaning them would cost and spare (clearmain plan).");
    }

    public List<String> event(EventMap map) {
        Simulation run = map.simulation();
        List<String> events = run.scenario().describe();
        String scenario = events.isEmpty()
                ? "On ordinary flows, "
                : events.size() > 2
                        ? "In these " + events.size() + " events, "
                        : "In this event (" + units.reword(String.join("; ", events)) + "), ";
        String limit = Plainly.limit(run.options().limit());
        List<Integer> affected = run.affected();
        Optional<String> peak = run.worstSupplied()
                .map(node -> Plainly.ROUGH_NTU.text(run.atNode(node).peak()) + ", at node "
                        + run.scenario().network().nodes().get(node).id());
        if (affected.isEmpty()) {
            boolean runsDry =
                    run.problems().stream().anyMatch(problem -> problem.code().equals("demand_without_pressure"));
            return List.of(
                    scenario + "no customer gets discoloured water (above " + limit + ") in the "
                            + Figures.span(run.scenario().duration()) + " followed"
                            + peak.map(highest -> ": the highest is " + highest).orElse("") + ".",
                    runsDry
                            ? "But this is no all-clear: some customers lose all pressure, and the figures near them cannot be trusted."
                            : map.study().estimate().isPresent()
                                    ? "Estimated flows are too rough to show that no one need be warned, so measure the turbidity on the day."
                                    : "On these figures no one need be warned, but measure the turbidity on the day.");
        }
        return List.of(
                scenario + "about " + Plainly.ROUGH_COUNT.figure(map.peopleAbove())
                        + " people get discoloured water (above " + limit + "), the first at "
                        + Figures.clock(run.atNode(affected.get(0)).arrival().orElseThrow()) + ".",
                "It reaches " + peak.orElseThrow() + ".",
                run.balance().sourced() > run.balance().mobilised()
                        ? "Most of it enters from the turbid source, so deal with that, and warn these customers."
                        : "Warn these customers, or first clean the mains that it comes from (clearmain condition).");
    }

    /** Takes the first of the stretches, by deposit. */
    public List<String> sediment(SedimentAssessment result, Study study, List<Stretch> top) {
        String finding = "Loose particles settle and never move in "
                + units.distance(metres(
                        result, main -> main.slowest().orElseThrow().atPeak(0).regime() == Regime.SETTLING))
                + " of the " + units.distance(metres(result, main -> true)) + " assessed, while "
                + units.distance(metres(result, PipeSediment::isSelfCleaning)) + " is swept clean every day.";
        return top.isEmpty()
                ? List.of(finding, "Nothing gathers, so no main needs flushing for loose particles.")
                : List.of(
                        finding,
                        "They gather most in " + top.get(0).describe(study, units) + ".",
                        "Flush there first, and see what comes out before you rely on the rest.");
    }

    /** Of the assessed mains that pass a test. */
    public static double metres(SedimentAssessment result, Predicate<PipeSediment> test) {
        return result.pipes().stream()
                .filter(main -> main.slowest().isPresent() && test.test(main))
                .mapToDouble(PipeSediment::length)
                .sum();
    }
}
