package org.clearmain.ui.page;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearmain.gis.Output;
import org.clearmain.gis.PlanMap;
import org.clearmain.gis.Study;
import org.clearmain.gis.impact.Findings;
import org.clearmain.gis.impact.ImpactRequest;
import org.clearmain.gis.impact.PeoplePlanMapper;
import org.clearmain.impact.PlanAims;
import org.clearmain.impact.Population;
import org.clearmain.planning.Job;
import org.clearmain.planning.Objective;
import org.clearmain.planning.Plan;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.Strategy;
import org.clearmain.planning.WorkingDays;
import org.clearmain.report.draw.Charts;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.ui.look.ChartView;
import org.clearmain.ui.look.Choice;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Entry;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.look.Glyph;
import org.clearmain.ui.look.Words;
import org.clearmain.ui.session.Assessed;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Product;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Settings;
import org.clearmain.ui.session.Sheet;
import org.clearmain.units.ClockTime;
import org.clearmain.units.Figures;
import org.clearmain.units.Quantity;
import org.clearmain.units.Si;
import org.jfree.chart.JFreeChart;

/** Builds a dated programme of conditioning for the whole network. */
final class ProgrammePage {
    private static final String TITLE = "Programme";
    private static final Set<String> NOTED =
            Set.of("pipe_by_pipe", "no_jobs", "little_work", "slight_effect", "any_junction", "incidents_sampled");

    private final Desk desk;
    private final Session session;
    private final Form form = Form.page(TITLE);
    private final Entry years = new Entry("Years", "5");
    private final Entry jobs = new Entry("Jobs a year", String.valueOf(PlanOptions.DEFAULT_JOBS_PER_YEAR));
    private final Entry flow = new Entry("Greatest flow", "15 L/s").explained("The most that a hydrant can draw");
    private final Choice<Strategy> strategy = new Choice<>("Choose", List.of(Strategy.values()), ProgrammePage::words);
    private final Choice<String> objective = Choice.ofTexts("Lower", "", "People affected", "Score, which is quicker");
    private final Entry worth =
            new Entry("Worth", "").hinting("No limit").explained("The most that a job may cost for each person spared");
    private final Entry valves = new Entry("Valves a job", String.valueOf(PlanAims.USUAL_VALVES))
            .explained("The most that one job may shut");
    private final Entry warned =
            new Entry("Warn up to", "0").explained("People that a job may put over the limit; never sensitive ones");
    private final Entry months = new Entry("Months", "1-12").explained("In which crews work, such as 4-10");
    private final Entry start =
            new Entry("Start", "").hinting("Peak demand").explained("The time of day, such as 23:00");
    private final PointEntries points;
    private final FileEntry hydrants;
    private final Form question = new Form();
    private final Form results = new Form();
    private Optional<Settings> used = Optional.empty();

    private record Run(PlanMap map, List<MapSheet> sheets, List<Problem> placing) {}

    ProgrammePage(Desk desk) {
        this.desk = desk;
        session = desk.session();
        hydrants = PointEntries.hydrants(desk, "Hydrants", "Any junction");
        points = new PointEntries(desk);
        desk.inUnits(flow);
        question.row(objective)
                .row(strategy)
                .row(years)
                .row(jobs)
                .row(worth)
                .row(flow)
                .row(valves)
                .row(warned)
                .row(months)
                .row(start);
        hydrants.addTo(question);
        points.addTo(question);
        question.submit(desk.primary("Build programme", this::plan));
        form.note("Which hydrants to draw from, and when, so that a few jobs a year spare the most people.")
                .wide(desk.staleness(() -> used))
                .wide(results)
                .wide(question);
        session.subject.watch(this::reset);
    }

    Page page() {
        return new Page(TITLE, Glyph.CALENDAR, form);
    }

    private void reset() {
        used = Optional.empty();
        results.clear();
        desk.dock().remove(TITLE);
        points.reset();
        session.saved
                .get()
                .flatMap(saved -> session.layers.named("jobs"))
                .ifPresent(layer -> desk.dock().present(TITLE, () -> showSaved(layer.sheet())));
    }

    private void showSaved(Sheet saved) {
        results.clear()
                .heading("Saved programme")
                .figure("Jobs", saved.size() + (saved.size() == 0 ? "" : " from " + saved.text(0, "date")))
                .figure(
                        "Water drawn",
                        desk.units().volume().text(saved.numbers("water_m3").sum()))
                .note("To plan again, open the mains and the model under Data.");
        desk.dock().show(TITLE, JobList.of(saved, session));
    }

    private void plan() {
        Assessed now = session.requireAssessed();
        PlanOptions options = options(now);
        PlanAims aims = new PlanAims(
                objective.getSelectedIndex() == 0 ? Optional.empty() : Optional.of(Objective.SCORE),
                false,
                worth.readIfGiven(Words::number).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                valves.read(Words::count),
                warned.read(Words::number),
                Optional.empty());
        ImpactRequest incidents = ImpactRequest.assumed(now.options(), Population.USUAL_PER_HEAD);
        Optional<Path> drawnAt = hydrants.file();
        Function<Monitor, Optional<PeoplePlanMapper.Hydrants>> layer = PointEntries.readingHydrants(desk);
        Function<Monitor, Study> study = points.addedTo(now.study());
        desk.jobs()
                .run(
                        "Planning",
                        monitor -> {
                            ProblemLog log = new ProblemLog(monitor);
                            PlanMap map = desk.service(PeoplePlanMapper.class)
                                    .map(study.apply(monitor), options, aims, incidents, layer.apply(log), monitor);
                            return new Run(
                                    map,
                                    Stream.of(map.schedule(), map.jobs())
                                            .map(MapSheet::of)
                                            .toList(),
                                    log.problems());
                        },
                        done -> {
                            used = Optional.of(now.settings());
                            PlanMap map = done.map();
                            Output output = map.output()
                                    .withProblems(done.placing())
                                    .withInputs(drawnAt.stream().toList());
                            desk.publish(
                                    new Product(
                                            TITLE,
                                            Optional.of(output),
                                            output.problems(),
                                            () -> session.reports().plan().html(map)),
                                    done.sheets(),
                                    map.schedule().name());
                            desk.dock().present(TITLE, () -> {
                                sumUp(map);
                                chart(map.plan(), done.sheets().get(1).sheet());
                            });
                            desk.jobs()
                                    .news
                                    .set("Planned "
                                            + Figures.count(map.plan().jobs().size(), "job") + ".");
                        });
    }

    private PlanOptions options(Assessed now) {
        PlanOptions options = PlanOptions.of(now.options())
                .withYears(years.read(Words::count))
                .withJobsPerYear(jobs.read(Words::count))
                .withResolution(desk.units().standpipeMark())
                .withGreatestFlow(flow.read(Quantity.FLOW::parse))
                .withStrategy(strategy.chosen().orElseThrow())
                .withWorkingDays(months.read(WorkingDays.USUAL::withMonths));
        return start.readIfGiven(ClockTime::parse).map(options::withStartTime).orElse(options);
    }

    private void sumUp(PlanMap map) {
        Plan plan = map.plan();
        results.clear()
                .heading("Outcome")
                .figure("Jobs", plan.jobs().size() + " from " + plan.options().start());
        plan.people()
                .ifPresent(people -> results.figure("People a year now", Findings.people(people.before()))
                        .figure("At the end, with no work", Findings.people(people.withoutWork()))
                        .figure("At the end, with the jobs", Findings.people(people.after())));
        results.figure("Score removed", Words.of(100 * plan.riskRemoved()) + "%")
                .figure(
                        "Water drawn",
                        desk.units()
                                .volume()
                                .text(plan.jobs().stream()
                                        .mapToDouble(Job::water)
                                        .sum()))
                .note(plan.problems().stream()
                        .filter(problem -> NOTED.contains(problem.code()))
                        .map(problem -> desk.units().reword(problem.message()))
                        .collect(Collectors.joining(" ")))
                .buttons(
                        desk.button("Programme report…", () -> desk.saveReport(TITLE)),
                        desk.button("Jobs as CSV…", () -> desk.saveWorks("the jobs", "jobs.csv", map)))
                .buttons(desk.button("Crew pack…", () -> desk.saveSheets("the crew pack", "pack.html", map)))
                .heading("Plan again");
    }

    private void chart(Plan plan, Sheet list) {
        LocalDate first = plan.options().start();
        double[] when = plan.dates().stream()
                .mapToDouble(date -> ChronoUnit.DAYS.between(first, date) * Si.DAY / Si.YEAR)
                .toArray();
        JFreeChart chart = Charts.lines("Years from " + first, "Total score");
        Charts.add(Charts.add(chart, "With the programme", when, plan.risk()), "Doing nothing", when, plan.doNothing());
        desk.dock()
                .show(
                        TITLE,
                        Controls.abreast(
                                new ChartView("Score of the whole network", chart), JobList.of(list, session)));
    }

    private static String words(Strategy strategy) {
        return switch (strategy) {
            case BEST -> "Best for the aim";
            case WORST_FIRST -> "Worst main first";
            case OLDEST_FIRST -> "Oldest main first";
        };
    }
}
