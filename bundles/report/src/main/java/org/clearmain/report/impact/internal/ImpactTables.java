package org.clearmain.report.impact.internal;

import static j2html.TagCreator.code;

import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.clearmain.gis.impact.Findings;
import org.clearmain.gis.impact.ImpactMap;
import org.clearmain.gis.impact.ImpactStretch;
import org.clearmain.gis.impact.Replay;
import org.clearmain.gis.impact.Source;
import org.clearmain.hydraulics.Network;
import org.clearmain.impact.Impact;
import org.clearmain.impact.MainImpact;
import org.clearmain.impact.Population;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.map.MapFigure;
import org.clearmain.report.page.Table;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnits;
import org.locationtech.jts.geom.Geometry;

/** The tables of the report of impact. Those that would have no rows are empty. */
final class ImpactTables {
    private static final int LISTED = 10;

    private final ImpactMap map;
    private final DisplayUnits units;
    private final Impact impact;
    private final Network network;

    ImpactTables(ImpactMap map, DisplayUnits units) {
        this.units = units;
        this.map = map;
        impact = map.impact();
        network = impact.pairing().hydraulics().network();
    }

    DomContent toClean(List<ImpactStretch> top, MapFigure walls) {
        return stretches(new Table<>(top))
                .figure(
                        "People a year",
                        stretch -> Plainly.ROUGH_COUNT.figure(stretch.figures().peoplePerYear()))
                .figure(
                        "For each " + units.perDistance().symbol(),
                        stretch -> perDistance(stretch.figures().peoplePerKilometre()))
                .amount("Share", Plainly.PERCENT, stretch -> stretch.figures().peoplePerYear() / impact.peoplePerYear())
                .numbered(walls, top.size(), this::shapes)
                .build();
    }

    Optional<DomContent> toRenew(MapFigure walls) {
        List<Source> harmful = map.sources().stream()
                .filter(source ->
                        source.figures().filter(main -> byFailure(main) > 0).isPresent())
                .sorted(Comparator.comparingDouble(
                        source -> -byFailure(source.figures().orElseThrow())))
                .toList();
        return table(
                map.stretches(harmful).stream()
                        .sorted(Comparator.comparingDouble(stretch -> -byFailure(stretch.figures()))),
                table -> stretches(table)
                        .figure(
                                "Bursts a year",
                                stretch -> Plainly.ROUGH_COUNT.figure(
                                        stretch.figures().burstsPerYear()))
                        .amount(
                                "People affected if it bursts",
                                Plainly.PEOPLE,
                                stretch -> stretch.figures().ifBurst().orElse(Double.NaN))
                        .amount(
                                "Affected if it is shut",
                                Plainly.PEOPLE,
                                stretch -> stretch.figures().ifShut().orElse(Double.NaN))
                        .amount(
                                "Cut off if it is shut",
                                Plainly.PEOPLE,
                                stretch -> stretch.figures().cutOff().orElse(Double.NaN))
                        .figure(
                                "People a year for each " + units.perDistance().symbol(),
                                stretch -> perDistance(byFailure(stretch.figures())))
                        .located(walls, this::shapes));
    }

    Optional<DomContent> sensitive(MapFigure exposed) {
        Population people = impact.population();
        return table(
                map.findings().sensitiveExposed().stream(),
                table -> table.text("Sensitive customers", node -> String.join(", ", people.sensitiveAt(node)))
                        .text("Node", node -> network.nodes().get(node).id())
                        .number("People there", 0, node -> people.at(node))
                        .figure("Times a year", node -> Figures.significant(impact.timesPerYear(node), 2))
                        .located(
                                exposed,
                                node -> map.study().position(node).stream().toList()));
    }

    DomContent kinds() {
        return new Table<>(map.findings().byKind())
                .text("Kind", kind -> kind.kind().code())
                .number("Tried", 0, Findings.OfKind::tried)
                .number("That affect anyone", 0, Findings.OfKind::harmful)
                .figure("Times a year", kind -> Figures.significant(kind.perYear(), 2))
                .figure("People a year", kind -> Plainly.ROUGH_COUNT.figure(kind.peoplePerYear()))
                .build();
    }

    Optional<DomContent> worst() {
        return table(
                impact.incidents().stream()
                        .filter(tried -> tried.people() > 0)
                        .sorted(Comparator.comparingDouble(
                                tried -> -tried.people() * tried.incident().perYear())),
                table -> incidents(table)
                        .amount("People", Plainly.PEOPLE, Impact.Tried::people)
                        .amount(
                                "Peak",
                                Plainly.ROUGH_NTU,
                                tried -> tried.outcome().peak()));
    }

    Optional<DomContent> unsolved() {
        return table(
                map.findings().unsolved().stream()
                        .sorted(Comparator.comparingDouble(
                                tried -> -tried.incident().perYear())),
                table -> incidents(table)
                        .text("Reason", tried -> tried.outcome().failure().orElseThrow()));
    }

    DomContent rates() {
        Table<ImpactMap.CohortRate> table = new Table<>(map.rates())
                .text("Material", rate -> rate.cohort().material().label())
                .text("Size", rate -> units.reword(rate.cohort().band().label()))
                .amount("Length", units.distance(), ImpactMap.CohortRate::length);
        if (map.rates().stream().anyMatch(rate -> rate.breaks().isPresent())) {
            table.number("Past breaks", 0, rate -> rate.breaks().orElse(0));
        }
        return table.number(
                        "Bursts for each 100 " + units.distance().symbol() + " a year",
                        1,
                        rate -> units.perDistance().of(rate.rate() / 1000))
                .number(
                        "Kitchener, 2012 to 2021",
                        1,
                        rate -> units.perDistance().of(rate.cohort().defaultRate() / 1000))
                .build();
    }

    private Table<ImpactStretch> stretches(Table<ImpactStretch> table) {
        return table.text("Stretch", stretch -> stretch.name(units))
                .amount("Length", units.length(), stretch -> stretch.figures().length());
    }

    private List<Geometry> shapes(ImpactStretch stretch) {
        return stretch.sources().stream()
                .flatMap(source -> source.geometry(map.study()).stream())
                .toList();
    }

    private String perDistance(double perKilometre) {
        return units.perDistance().withDigits(2).figure(perKilometre / 1000);
    }

    private Table<Impact.Tried> incidents(Table<Impact.Tried> table) {
        return table.content("Incident", tried -> code(Replay.of(tried.incident(), network)))
                .figure(
                        "Times a year",
                        tried -> Figures.significant(tried.incident().perYear(), 2));
    }

    /** People a year for each kilometre, from a main's own bursts and repairs. */
    private static double byFailure(MainImpact main) {
        double each = main.ifBurst().orElse(0) + main.ifShut().orElse(0);
        return main.length() > 0 ? main.burstsPerYear() * each / main.length() * 1000 : 0;
    }

    private static <T> Optional<DomContent> table(Stream<T> ranked, UnaryOperator<Table<T>> columns) {
        return Optional.of(ranked.limit(LISTED).toList())
                .filter(rows -> !rows.isEmpty())
                .map(rows -> columns.apply(new Table<>(rows)).build());
    }
}
