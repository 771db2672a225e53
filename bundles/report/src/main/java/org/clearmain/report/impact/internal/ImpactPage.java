package org.clearmain.report.impact.internal;

import java.util.ArrayList;
import java.util.List;
import org.clearmain.gis.Layer;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.impact.Contacts;
import org.clearmain.gis.impact.Findings;
import org.clearmain.gis.impact.ImpactMap;
import org.clearmain.gis.impact.ImpactStretch;
import org.clearmain.impact.Impact;
import org.clearmain.impact.MainImpact;
import org.clearmain.report.draw.Charts;
import org.clearmain.report.draw.Display;
import org.clearmain.report.impact.ImpactReport;
import org.clearmain.report.page.MapFigure;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Subject;
import org.clearmain.risk.Status;
import org.clearmain.units.Figures;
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
        Findings findings = map.findings();
        ImpactTables tables = new ImpactTables(map);
        Page page = new Page(
                        "Risk in people",
                        Subject.of(map.study(), map.impact().options().walls().date()))
                .headlines(headlines(map))
                .paragraph(String.join(" ", findings.sentences()));
        if (!findings.cautions().isEmpty()) {
            page.note(String.join(" ", findings.cautions()));
        }
        map.contacts()
                .filter(contacts -> !contacts.score().beatsChance())
                .map(Contacts::verdict)
                .ifPresent(page::note);
        page.disputedSizes(map.study());
        List<ImpactStretch> top = map.stretches().stream().limit(PINNED).toList();
        page.section("Whose walls discolour the water")
                .add(pinned(map, top)
                        .build(
                                "People affected a year by material from each main's own wall, whatever incident lifts it."
                                        + (top.isEmpty() ? "" : " Numbers mark the stretches to clean first.")));
        if (!top.isEmpty()) {
            addCleaning(page, findings, map.impact().peoplePerYear()).add(tables.toClean(top));
            page.section("Who is exposed")
                    .add(new MapFigure(plain(map.mains()), map.nodes())
                            .build("How often the people at each junction would draw water above the limit. Expect"
                                    + " complaints where it is most often."));
            tables.sensitive().ifPresent(page::add);
        }
        map.contacts()
                .ifPresent(
                        contacts -> page.section("Checked against complaints")
                                .paragraph(contacts.verdict() + " " + contacts.rate())
                                .add(
                                        new MapFigure(plain(map.mains()), map.nodes(), contacts.layer())
                                                .build(
                                                        "Contacts over the exposed nodes. One incident can bring many contacts, so a record of few incidents proves less than it seems to.")));
        tables.toRenew()
                .ifPresent(table -> page.section("Mains whose failure harms most")
                        .paragraph(
                                "Renewal prevents a main's own bursts and repairs, whichever walls they strip. Where many"
                                        + " are affected if it is shut, turn its valves slowly.")
                        .add(table));
        page.section("The incidents").paragraph(findings.assumptions()).add(tables.kinds());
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
        return page.section("Burst rates")
                .add(tables.rates())
                .problems(map.problems())
                .render();
    }

    private static Page.Headline[] headlines(ImpactMap map) {
        Impact impact = map.impact();
        Findings findings = map.findings();
        List<Page.Headline> lines = new ArrayList<>();
        lines.add(new Page.Headline(
                Findings.people(impact.peoplePerYear()),
                "people a year above " + Figures.significant(impact.options().limit(), 4) + " NTU"));
        if (findings.range().high() > findings.range().low()) {
            lines.add(new Page.Headline(
                    Doubts.range(findings.range().low(), findings.range().high()), "four times in five"));
        }
        if (impact.peoplePerYear() > 0) {
            lines.add(new Page.Headline(
                    Figures.kilometres(findings.lengthCausing(Findings.MOST)),
                    "of " + Figures.kilometres(findings.length()) + " cause " + Math.round(100 * Findings.MOST)
                            + "% of it"));
        }
        lines.add(new Page.Headline(Findings.people(impact.population().total()), "people are served"));
        lines.add(new Page.Headline(Findings.people(impact.incidents().size()), "incidents were tried"));
        return lines.toArray(Page.Headline[]::new);
    }

    /** In grey, to stand behind something else. */
    private static Layer plain(Layer mains) {
        Symbol grey = mains.style().orElseThrow().other();
        return mains.withStyle(LayerStyle.categories(
                "Network",
                "status",
                List.of(Status.OK.code()),
                List.of(new Symbol("Mains", grey.rgb(), 2 * grey.size()))));
    }

    private static MapFigure pinned(ImpactMap map, List<ImpactStretch> top) {
        MapFigure figure = new MapFigure(map.mains());
        for (int i = 0; i < top.size(); i++) {
            String number = Integer.toString(i + 1);
            top.get(i).sources().get(0).geometry(map.study()).ifPresent(line -> figure.pin(number, line));
        }
        return figure;
    }

    private static Page addCleaning(Page page, Findings findings, double yearly) {
        List<MainImpact> ranked = findings.ranked();
        double[] kilometres = new double[ranked.size() + 1];
        double[] shares = new double[ranked.size() + 1];
        for (int i = 0; i < ranked.size(); i++) {
            kilometres[i + 1] = kilometres[i] + ranked.get(i).length() / 1000;
            shares[i + 1] = shares[i] + 100 * ranked.get(i).peoplePerYear() / yearly;
        }
        return page.section("Mains to clean first")
                .chart(
                        Charts.add(
                                Charts.lines("Kilometres of main, worst first", "% of people affected"),
                                "Share",
                                kilometres,
                                shares),
                        260,
                        "Half comes from the walls of " + Figures.kilometres(findings.lengthCausing(0.5)) + ".")
                .paragraph("Each incident's people are shared among walls by what each put in their water. Neighbouring"
                        + " mains of one size and material are listed as one stretch.");
    }
}
