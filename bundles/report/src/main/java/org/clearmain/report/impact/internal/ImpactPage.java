package org.clearmain.report.impact.internal;

import java.util.ArrayList;
import java.util.List;
import org.clearmain.gis.impact.Contacts;
import org.clearmain.gis.impact.Findings;
import org.clearmain.gis.impact.ImpactMap;
import org.clearmain.gis.impact.ImpactStretch;
import org.clearmain.impact.Impact;
import org.clearmain.impact.MainImpact;
import org.clearmain.report.answer.NetworkAnswers;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.draw.Charts;
import org.clearmain.report.draw.Display;
import org.clearmain.report.impact.ImpactReport;
import org.clearmain.report.map.MapFigure;
import org.clearmain.report.map.Overlay;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Subject;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnits;
import org.clearmain.wording.Doubts;
import org.osgi.service.component.annotations.Component;

/** Lays out the report of impact. */
@Component
public final class ImpactPage implements ImpactReport {
    private static final int PINNED = 15;

    private final Display display;

    public ImpactPage() {
        this(Display.METRIC);
    }

    public ImpactPage(Display display) {
        this.display = display;
    }

    @Override
    public String html(ImpactMap map) {
        DisplayUnits units = display.units();
        Findings findings = map.findings();
        ImpactTables tables = new ImpactTables(map, units);
        ImpactOverlays overlays = new ImpactOverlays(map, units);
        Page page = new Page(
                        display,
                        "Risk in people",
                        Subject.of(map.study(), map.impact().options().walls().date()))
                .answer(new NetworkAnswers(units).impact(map))
                .headlines(headlines(map))
                .paragraph(String.join(" ", findings.besides()));
        if (!findings.cautions().isEmpty()) {
            page.note(units.reword(String.join(" ", findings.cautions())));
        }
        map.contacts()
                .filter(contacts -> !contacts.score().beatsChance())
                .map(Contacts::verdict)
                .ifPresent(page::note);
        page.disputedSizes(map.study());
        List<ImpactStretch> top = map.stretches().stream().limit(PINNED).toList();
        MapFigure walls = new MapFigure(overlays.mains());
        page.section("Whose walls discolour the water")
                .add(walls.build(
                        "People affected a year by material from each main's own wall, whatever incident lifts it."
                                + (top.isEmpty() ? "" : " Numbers mark the stretches to clean first.")));
        if (!top.isEmpty()) {
            page.section("Mains to clean first").add(tables.toClean(top, walls));
            addCurve(page, findings, map.impact().peoplePerYear());
            MapFigure exposed = new MapFigure(overlays.plainMains(), overlays.nodes());
            page.section("Who is exposed")
                    .add(exposed.build("How often the people at each junction would draw water above the limit. Expect"
                            + " complaints where it is most often."));
            tables.sensitive(exposed).ifPresent(page::add);
        }
        tables.toRenew(walls)
                .ifPresent(table -> page.section("Mains whose failure harms most")
                        .paragraph(
                                "Renewal prevents a main's own bursts and repairs, whichever walls they strip. Where many"
                                        + " are affected if it is shut, turn its valves slowly.")
                        .add(table));
        return addMethod(page, map, tables, overlays).problems(map.problems()).render();
    }

    private Page addMethod(Page page, ImpactMap map, ImpactTables tables, ImpactOverlays overlays) {
        Findings findings = map.findings();
        page.method()
                .paragraph("The "
                        + Findings.named(findings.byKind().stream()
                                .map(Findings.OfKind::kind)
                                .toList())
                        + " were each run through the network. An incident's people are shared among"
                        + " walls by what each put in their water. Neighbouring mains of one size and material are listed as"
                        + " one stretch.");
        map.contacts()
                .ifPresent(contacts -> page.section("Checked against complaints")
                        .paragraph(contacts.verdict() + " " + contacts.rate())
                        .add(new MapFigure(overlays.plainMains(), overlays.nodes(), new Overlay(contacts.layer()))
                                .build(
                                        "Contacts over the exposed nodes. One incident can bring many contacts, so a record"
                                                + " of few incidents proves less than it seems to.")));
        page.section("The incidents")
                .paragraph(display.units().reword(findings.assumptions()))
                .add(tables.kinds());
        tables.worst()
                .ifPresent(table -> page.paragraph("These affect most people in a year. To follow one in full,"
                                + " give its options to clearmain simulate, with the same mains, model and date.")
                        .add(table));
        tables.unsolved()
                .ifPresent(table -> page.section("Incidents that would not solve")
                        .paragraph("The likeliest of "
                                + Figures.count(findings.unsolved().size(), "incident")
                                + " whose people are not counted. The layer of incidents has them all.")
                        .add(table));
        return page.section("Burst rates").add(tables.rates());
    }

    private Page.Headline[] headlines(ImpactMap map) {
        DisplayUnits units = display.units();
        Impact impact = map.impact();
        Findings findings = map.findings();
        List<Page.Headline> lines = new ArrayList<>();
        lines.add(new Page.Headline(
                Plainly.ROUGH_COUNT.figure(impact.peoplePerYear()),
                "people a year above " + Plainly.limit(impact.options().limit())));
        if (findings.range().high() > findings.range().low()) {
            lines.add(new Page.Headline(
                    Doubts.range(findings.range().low(), findings.range().high()), "is the likely range"));
        }
        if (impact.peoplePerYear() > 0) {
            lines.add(new Page.Headline(
                    Plainly.length(findings.lengthCausing(Findings.MOST), units),
                    "of " + units.distance(findings.length()) + " cause " + Math.round(100 * Findings.MOST)
                            + "% of it"));
        }
        lines.add(new Page.Headline(Findings.people(impact.population().total()), "people are served"));
        return lines.toArray(Page.Headline[]::new);
    }

    private void addCurve(Page page, Findings findings, double yearly) {
        DisplayUnits units = display.units();
        List<MainImpact> ranked = findings.ranked();
        double[] metres = new double[ranked.size() + 1];
        double[] shares = new double[ranked.size() + 1];
        for (int i = 0; i < ranked.size(); i++) {
            metres[i + 1] = metres[i] + ranked.get(i).length();
            shares[i + 1] = shares[i] + 100 * ranked.get(i).peoplePerYear() / yearly;
        }
        page.chart(
                Charts.add(
                        Charts.lines(units.distance().heading("Length of main, worst first"), "People affected (%)"),
                        "Share",
                        units.distance().of(metres),
                        shares),
                260,
                "Half comes from the walls of " + Plainly.length(findings.lengthCausing(0.5), units) + ".");
    }
}
