package org.clearmain.gis.impact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.asset.Pipe;
import org.clearmain.gis.NetworkEstimate;
import org.clearmain.gis.Study;
import org.clearmain.impact.Impact;
import org.clearmain.impact.IncidentKind;
import org.clearmain.impact.IncidentSizes;
import org.clearmain.impact.MainImpact;
import org.clearmain.impact.PeopleRanges;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wording.Doubts;

/** An assessment of impact in words, the same in a summary, a report and the window. */
public final class Findings {
    /** What "most" of the harm means. */
    public static final double MOST = 0.8;

    /** Little is at risk if less than this share of the people is affected in a year. Our judgement. */
    private static final double LITTLE = 1e-3;

    /** Less than this share is the odd stub that any join leaves. */
    private static final double WORTH_SAYING = 0.05;

    private final Study study;
    private final Impact impact;
    private final PeopleRanges.Range range;

    /** By people for each kilometre, the worst first. */
    private final List<MainImpact> ranked;

    /** The incidents of one kind: how many were tried and affect anyone, how often they happen, and their harm. */
    public record OfKind(IncidentKind kind, int tried, int harmful, double perYear, double peoplePerYear) {}

    public Findings(Study study, Impact impact, List<Source> sources, PeopleRanges.Range range) {
        this.range = range;
        this.study = study;
        this.impact = impact;
        ranked = sources.stream()
                .flatMap(source -> source.figures().stream())
                .sorted(Comparator.comparingDouble(main -> -main.peoplePerKilometre()))
                .toList();
    }

    /** A number of people, to a precision that suits its size. */
    public static String people(double count) {
        return count >= 10 ? String.format(Locale.ROOT, "%,.0f", count) : Figures.significant(count, 2);
    }

    /** Such as "bursts and repairs". */
    public static String named(Collection<IncidentKind> kinds) {
        return kinds.stream()
                .sorted()
                .map(kind -> switch (kind) {
                    case BURST -> "bursts";
                    case CLOSURE -> "repairs";
                    case DRAW -> "hydrant draws";
                })
                .collect(Collectors.joining(", "))
                .replaceFirst(", (?=[^,]*$)", " and ");
    }

    /** The mains that were assessed, the worst for their length first. */
    public List<MainImpact> ranked() {
        return ranked;
    }

    /** Of the people affected in a year. */
    public PeopleRanges.Range range() {
        return range;
    }

    /** Metres assessed. */
    public double length() {
        return ranked.stream().mapToDouble(MainImpact::length).sum();
    }

    /** Of the mains in service, by length. */
    public double shareLeftOut() {
        return study.shareLeftOut(main -> impact.ofMain(main).isPresent());
    }

    /** The fewest metres whose walls account for a share of the people affected. */
    public double lengthCausing(double share) {
        double left = share * impact.peoplePerYear();
        double metres = 0;
        for (MainImpact main : ranked) {
            if (left > 0 && main.peoplePerYear() > 0) {
                metres += main.length() * Math.min(1, left / main.peoplePerYear());
                left -= main.peoplePerYear();
            }
        }
        return metres;
    }

    /** People a year who are without water during repairs. */
    public double cutOffPerYear() {
        return impact.incidents().stream()
                .mapToDouble(
                        tried -> tried.incident().perYear() * tried.outcome().cutOff())
                .sum();
    }

    /** Of the kinds that were tried. */
    public List<OfKind> byKind() {
        return impact.incidents().stream()
                .collect(Collectors.groupingBy(tried -> tried.incident().kind(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(all -> new OfKind(
                        all.get(0).incident().kind(),
                        all.size(),
                        (int) all.stream().filter(tried -> tried.people() > 0).count(),
                        all.stream()
                                .mapToDouble(tried -> tried.incident().perYear())
                                .sum(),
                        all.stream()
                                .mapToDouble(tried -> tried.incident().perYear() * tried.people())
                                .sum()))
                .toList();
    }

    public List<Impact.Tried> unsolved() {
        return impact.incidents().stream()
                .filter(tried -> tried.outcome().failure().isPresent())
                .toList();
    }

    /** The nodes with sensitive customers that any incident affects, the most often first. */
    public List<Integer> sensitiveExposed() {
        return IntStream.range(0, study.pairing().hydraulics().network().nodes().size())
                .filter(node -> impact.population().isSensitive(node) && impact.timesPerYear(node) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -impact.timesPerYear(node)))
                .toList();
    }

    /** The yearly figure, where it comes from, and who else suffers. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>(List.of(yearly()));
        if (impact.peoplePerYear() > 0) {
            sentences.add("The walls of " + Figures.kilometres(lengthCausing(MOST)) + " cause " + Math.round(100 * MOST)
                    + "% of that, out of " + Figures.kilometres(length()) + " assessed.");
        }
        sentences.addAll(besides());
        return sentences;
    }

    /** The yearly figure. */
    public String yearly() {
        double yearly = impact.peoplePerYear();
        double served = impact.population().total();
        String limit = Figures.significant(impact.options().limit(), 4) + " NTU";
        if (yearly == 0) {
            return "No incident that was solved gives any of the " + people(served) + " people water above " + limit
                    + ".";
        }
        return (yearly < LITTLE * served ? "Little is at risk: about " : "About ")
                + (yearly < 10 ? people(yearly) : Doubts.rough(yearly))
                + " people a year would draw discoloured water (above " + limit + "), of " + people(served)
                + " served: each counts as often as they are affected.";
    }

    /** How sure that is, and who else suffers. */
    public List<String> besides() {
        List<String> sentences = new ArrayList<>();
        if (range.high() > range.low()) {
            sentences.add("The walls may hold more or less than is assumed: four times in five, the yearly figure is "
                    + Doubts.range(range.low(), range.high()) + ".");
        }
        if (cutOffPerYear() > 0) {
            sentences.add("Apart from them, repairs would leave " + people(cutOffPerYear())
                    + " people a year without water.");
        }
        List<Integer> sensitive = sensitiveExposed();
        if (!sensitive.isEmpty()) {
            sentences.add("Sensitive customers are exposed at " + Figures.count(sensitive.size(), "node") + ", up to "
                    + Figures.significant(impact.timesPerYear(sensitive.get(0)), 2) + " times a year.");
        }
        return sentences;
    }

    /** What the figures leave out, or rest on. */
    public List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        List<Pipe> pipes = study.inventory().pipes();
        double left = IntStream.range(0, pipes.size())
                .filter(main ->
                        pipes.get(main).isInService() && impact.ofMain(main).isEmpty())
                .mapToDouble(main -> pipes.get(main).length().orElse(0))
                .sum();
        double share = shareLeftOut();
        if (left > 0 && share >= WORTH_SAYING) {
            cautions.add("The figures leave out " + Figures.kilometres(left) + " of main that has no hydraulics, "
                    + (int) (100 * share) + "% of the network by length, and the people on it.");
        }
        double unlisted = impact.unlisted().values().stream()
                .mapToDouble(MainImpact::peoplePerYear)
                .sum();
        if (unlisted > WORTH_SAYING * impact.peoplePerYear()) {
            cautions.add(Math.round(100 * unlisted / impact.peoplePerYear())
                    + "% comes from pipes of the model that the inventory lacks, which are taken as unlined iron.");
        }
        if (study.estimate().isPresent()) {
            cautions.add(
                    study.estimate()
                            .flatMap(NetworkEstimate::disconnection)
                            .orElse(
                                    "Flows are estimated from the mains wherever no model gives them, so the figures there are rough."));
        }
        if (!unsolved().isEmpty()) {
            cautions.add(Figures.count(unsolved().size(), "incident") + " would not solve, so the figures may be low.");
        }
        if (impact.problems().stream().anyMatch(problem -> problem.code().equals("default_parameters"))) {
            cautions.add("The walls have default parameters, not a calibration: trust the order of mains more than"
                    + " the number of people.");
        }
        impact.problems().stream()
                .filter(problem -> problem.code().equals("learnt_parameters"))
                .forEach(problem -> cautions.add(problem.message()));
        return cautions;
    }

    /** How large the incidents were, and when they started. */
    public String assumptions() {
        IncidentSizes sizes = impact.options().sizes();
        String incidents = byKind().stream()
                .map(tried -> switch (tried.kind()) {
                    case BURST ->
                        "a burst is a hole of "
                                + (sizes.hole().isPresent()
                                        ? Figures.significant(sizes.hole().getAsDouble() / Si.MILLIMETRE, 4) + " mm"
                                        : Figures.significant(100 * sizes.holeShare(), 3) + "% of the bore")
                                + " for " + Figures.span(sizes.burstSeconds());
                    case CLOSURE -> "a repair shuts its valves for " + Figures.span(sizes.closureSeconds());
                    case DRAW ->
                        "a hydrant gives " + Figures.significant(sizes.drawFlow() / Si.LITRE, 3) + " L/s for "
                                + Figures.span(sizes.drawSeconds()) + ", "
                                + Figures.significant(sizes.drawsPerYear(), 3) + " times a year";
                })
                .collect(Collectors.joining("; "));
        return "Our assumptions, not measurements: " + incidents + ". Starts: "
                + impact.starts().stream()
                        .map(start -> Figures.clock(start.timeOfDay()) + " (" + Math.round(100 * start.weight()) + "%)")
                        .collect(Collectors.joining(", "))
                + ".";
    }
}
