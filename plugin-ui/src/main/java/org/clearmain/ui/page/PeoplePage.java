package org.clearmain.ui.page;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.clearmain.gis.GisFiles;
import org.clearmain.gis.Output;
import org.clearmain.gis.PlanMapper;
import org.clearmain.gis.Study;
import org.clearmain.gis.impact.Findings;
import org.clearmain.gis.impact.ImpactMap;
import org.clearmain.gis.impact.ImpactMapper;
import org.clearmain.gis.impact.ImpactRequest;
import org.clearmain.gis.impact.ImpactStretch;
import org.clearmain.gis.impact.Source;
import org.clearmain.impact.IncidentKind;
import org.clearmain.impact.IncidentSizes;
import org.clearmain.impact.MainImpact;
import org.clearmain.impact.Population;
import org.clearmain.planning.Hydrant;
import org.clearmain.report.draw.Outlines;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.ProblemLog;
import org.clearmain.ui.look.Choice;
import org.clearmain.ui.look.Entry;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.look.Glyph;
import org.clearmain.ui.look.Grid;
import org.clearmain.ui.look.Words;
import org.clearmain.ui.scenery.Named;
import org.clearmain.ui.session.Assessed;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Product;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Settings;
import org.clearmain.units.ClockTime;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnits;
import org.locationtech.jts.geom.Envelope;

/** Tries every incident, and says who would get discoloured water and from which mains. */
final class PeoplePage {
    static final String TITLE = "People";

    private final Desk desk;
    private final Session session;
    private final Form form = Form.page(TITLE);
    private final Form question = new Form();
    private final Choice<String> kinds = Choice.ofTexts("Incidents", "", "All", "Bursts", "Closures", "Draws");
    private final Entry times = new Entry("Times of day", "")
            .hinting("By demand")
            .explained("Equally likely starts, such as 03:00, 08:00. Else those of least, median and greatest demand.");
    private final Entry rate = new Entry("Burst rate", "")
            .hinting("By material")
            .explained(
                    "Bursts a year in each hundred km, or with US units miles. Else by material and size, from the City of Kitchener's records.");
    private final FileEntry hydrants;
    private final PointEntries points;
    private final Form results = new Form();
    private final PeopleExplorer explorer;
    private Optional<Settings> used = Optional.empty();

    private record Run(
            ImpactMap map, Output output, List<MapSheet> sheets, List<ImpactStretch> stretches, Outlines nodes) {}

    PeoplePage(Desk desk) {
        this.desk = desk;
        session = desk.session();
        explorer = new PeopleExplorer(desk);
        hydrants = PointEntries.hydrants(desk, "Hydrants drawn", "No draws");
        points = new PointEntries(desk);
        question.row(kinds).row(times).row(rate);
        hydrants.addTo(question);
        points.addTo(question);
        question.submit(desk.primary("Try every incident", this::assess));
        form.note("Who would get discoloured water, how often, and from which mains.")
                .wide(desk.staleness(() -> used))
                .wide(explorer.view())
                .wide(results)
                .wide(question);
        session.subject.watch(this::reset);
    }

    Page page() {
        return new Page(TITLE, Glyph.PEOPLE, form);
    }

    private void reset() {
        used = Optional.empty();
        results.clear();
        explorer.clear();
        desk.dock().remove(TITLE);
        points.reset();
    }

    private void assess() {
        Assessed now = session.requireAssessed();
        ImpactRequest request = request(now);
        Function<Monitor, Study> study = points.addedTo(now.study());
        Optional<Path> drawnAt = hydrants.file();
        desk.jobs().run("Trying incidents", monitor -> run(study.apply(monitor), request, drawnAt, monitor), done -> {
            used = Optional.of(now.settings());
            show(done);
        });
    }

    private ImpactRequest request(Assessed now) {
        Set<IncidentKind> chosen =
                switch (kinds.chosen().orElseThrow()) {
                    case "Bursts" -> Set.of(IncidentKind.BURST);
                    case "Closures" -> Set.of(IncidentKind.CLOSURE);
                    case "Draws" -> Set.of(IncidentKind.DRAW);
                    default -> Set.of(IncidentKind.values());
                };
        if (chosen.equals(Set.of(IncidentKind.DRAW)) && hydrants.file().isEmpty()) {
            throw new InputException("Draws need the hydrants. Choose their file.");
        }
        return new ImpactRequest(
                now.options().walls(),
                now.options().limit(),
                chosen,
                times.readIfGiven(text -> Stream.of(text.split(",", -1))
                                .map(ClockTime::parse)
                                .toList())
                        .orElse(List.of()),
                IncidentSizes.ASSUMED,
                rate.readIfGiven(text -> Words.number(text)
                                * 1000
                                / desk.units().distance().size())
                        .map(OptionalDouble::of)
                        .orElse(OptionalDouble.empty()),
                Population.USUAL_PER_HEAD,
                List.of(),
                Optional.empty());
    }

    private Run run(Study study, ImpactRequest request, Optional<Path> drawnAt, Monitor monitor) {
        ProblemLog log = new ProblemLog(monitor);
        List<Hydrant> placed = drawnAt.map(file -> desk.service(GisFiles.class).readPoints(file, log))
                .map(layer ->
                        desk.service(PlanMapper.class).hydrants(study, layer, null, PlanMapper.DEFAULT_REACH, log))
                .orElse(List.of());
        ImpactMap map = desk.service(ImpactMapper.class).map(study, request.withHydrants(placed), monitor);
        return new Run(
                map,
                map.output()
                        .withProblems(log.problems())
                        .withInputs(drawnAt.stream().toList()),
                Stream.of(map.mains(), map.nodes(), map.incidents())
                        .map(MapSheet::of)
                        .toList(),
                map.stretches(),
                Named.nodesOf(study).shapes());
    }

    private void show(Run done) {
        ImpactMap map = done.map();
        desk.publish(
                new Product(
                        TITLE,
                        Optional.of(done.output()),
                        done.output().problems(),
                        () -> session.reports().impact().html(map)),
                done.sheets(),
                map.mains().name());
        explorer.explore(map, done.nodes());
        desk.dock().present(TITLE, () -> {
            sumUp(map);
            list(map, done.stretches());
        });
        desk.jobs().news.set("Tried " + Figures.count(map.impact().incidents().size(), "incident") + ".");
    }

    private void sumUp(ImpactMap map) {
        Findings findings = map.findings();
        results.clear()
                .heading("Outcome")
                .figure("People affected a year", Findings.people(map.impact().peoplePerYear()))
                .note(desk.units().reword(String.join(" ", findings.sentences())))
                .note(desk.units().reword(String.join(" ", findings.cautions())))
                .note(desk.units().reword(findings.assumptions()))
                .buttons(desk.button("People report…", () -> desk.saveReport(TITLE)))
                .heading("Try again");
    }

    private void list(ImpactMap map, List<ImpactStretch> stretches) {
        IntFunction<MainImpact> figures = row -> stretches.get(row).figures();
        DisplayUnits units = desk.units();
        Grid table = new Grid("Stretches to clean")
                .fill(
                        stretches.size(),
                        List.of(
                                Grid.Heading.number("No.", row -> row + 1),
                                Grid.Heading.text(
                                        "Stretch to clean",
                                        380,
                                        row -> stretches.get(row).name(desk.units())),
                                Grid.Heading.number(
                                        "Length, " + units.length().symbol(),
                                        row -> units.length()
                                                .of(figures.apply(row).length())),
                                Grid.Heading.number(
                                        "People a year",
                                        row -> figures.apply(row).peoplePerYear()),
                                Grid.Heading.number(
                                        "For each " + units.perDistance().symbol(),
                                        row -> units.perDistance()
                                                .of(figures.apply(row).peoplePerKilometre() / 1000))));
        table.onSelect(row -> {
            Envelope ground = new Envelope();
            for (Source piece : stretches.get(row).sources()) {
                piece.geometry(map.study()).ifPresent(line -> ground.expandToInclude(line.getEnvelopeInternal()));
            }
            session.layers.show(map.mains().name());
            session.focus.set(ground);
        });
        desk.dock().show(TITLE, table.view());
    }
}
