package org.clearmain.cli;

import java.nio.file.Path;
import java.util.List;
import org.clearmain.gis.impact.Findings;
import org.clearmain.gis.impact.ImpactMap;
import org.clearmain.gis.impact.ImpactStretch;
import org.clearmain.impact.ContactScore;
import org.clearmain.impact.Impact;
import org.clearmain.report.answer.NetworkAnswers;
import org.clearmain.report.answer.Plainly;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnits;

/** What {@code impact} says when it is done. */
final class ImpactSummary {
    private static final int TOP = 5;

    private ImpactSummary() {}

    static Summary ofPart(KeepOptions.Part part, int incidents, Path folder) {
        return new Summary()
                .line(
                        "Part %d of %d is done: %s, kept in %s.",
                        part.number(), part.of(), Figures.count(incidents, "incident"), folder)
                .line("A part writes no layers or report. To gather the parts, run this again without --part.")
                .put("part", part.number())
                .put("parts", part.of())
                .put("incidents", incidents)
                .wrote(List.of());
    }

    static Summary of(ImpactMap map, DisplayUnits units) {
        Impact impact = map.impact();
        Findings findings = map.findings();
        Summary summary = Summary.answering(new NetworkAnswers(units).impact(map))
                .put("as_of", impact.options().walls().date().toString())
                .put("limit", impact.options().limit())
                .put("people_yr", impact.peoplePerYear())
                .put("people_yr_low", findings.range().low())
                .put("people_yr_high", findings.range().high())
                .put("people", impact.population().total())
                .put("incidents", impact.incidents().size())
                .put("unsolved", findings.unsolved().size())
                .put("cut_off_yr", findings.cutOffPerYear())
                .put("length_m", findings.length())
                .put("length_80_m", findings.lengthCausing(Findings.MOST))
                .put(
                        "starts",
                        impact.starts().stream()
                                .map(start -> Summary.object(
                                        "time", Figures.clock(start.timeOfDay()), "weight", start.weight()))
                                .toList());
        findings.besides().forEach(summary::sentence);
        addKinds(summary, findings.byKind());
        addTop(summary, map, units);
        map.contacts()
                .ifPresent(contacts -> summary.line("%s", contacts.verdict())
                        .line("%s", contacts.rate())
                        .put(
                                "contacts",
                                Summary.object(
                                        "count", contacts.score().contacts(),
                                        "share_top_fifth", contacts.score().share(),
                                        "chance", ContactScore.MOST_EXPOSED,
                                        "p_value", contacts.score().luck(),
                                        "beats_chance", contacts.score().beatsChance(),
                                        "years", contacts.years().orElse(Double.NaN),
                                        "per_person", contacts.perPerson())));
        summary.line("").sentence(findings.assumptions());
        findings.cautions().forEach(summary::sentence);
        return summary;
    }

    private static void addKinds(Summary summary, List<Findings.OfKind> kinds) {
        String columns = "  %-9s %8s %9s %13s %15s";
        summary.line(columns, "", "tried", "harmful", "times a year", "people a year");
        kinds.forEach(kind -> summary.line(
                columns,
                kind.kind().code(),
                Findings.people(kind.tried()),
                Findings.people(kind.harmful()),
                Figures.significant(kind.perYear(), 2),
                Plainly.ROUGH_COUNT.figure(kind.peoplePerYear())));
        summary.put(
                "kinds",
                kinds.stream()
                        .map(kind -> Summary.object(
                                "kind", kind.kind().code(),
                                "incidents", kind.tried(),
                                "harmful", kind.harmful(),
                                "rate_yr", kind.perYear(),
                                "people_yr", kind.peoplePerYear()))
                        .toList());
    }

    private static void addTop(Summary summary, ImpactMap map, DisplayUnits units) {
        List<ImpactStretch> top = map.stretches().stream().limit(TOP).toList();
        if (!top.isEmpty()) {
            summary.line(
                    "%nClean first, by people a year for each %s:",
                    units.perDistance().symbol());
        }
        top.forEach(stretch -> summary.line(
                "  %7s  %s, %s",
                units.perDistance().withDigits(2).figure(stretch.figures().peoplePerKilometre() / 1000),
                stretch.name(units),
                units.length().text(stretch.figures().length())));
        summary.put(
                "stretches",
                top.stream()
                        .map(stretch -> Summary.object(
                                "name", stretch.name(DisplayUnits.METRIC),
                                "pipe_ids",
                                        stretch.sources().stream()
                                                .map(source -> source.id(map.study()))
                                                .toList(),
                                "length_m", stretch.figures().length(),
                                "people_yr", stretch.figures().peoplePerYear(),
                                "people_km", stretch.figures().peoplePerKilometre()))
                        .toList());
    }
}
