package org.clearmain.ui.page;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clearmain.conditioning.Target;
import org.clearmain.gis.PlanMap;
import org.clearmain.gis.Study;
import org.clearmain.gis.impact.ImpactRequest;
import org.clearmain.gis.impact.PeoplePlanMapper;
import org.clearmain.impact.PlanAims;
import org.clearmain.impact.Population;
import org.clearmain.planning.PlanOptions;
import org.clearmain.report.answer.WorkAnswers;
import org.clearmain.task.Monitor;
import org.clearmain.ui.look.Entry;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.look.Words;
import org.clearmain.ui.session.Assessed;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Settings;
import org.clearmain.units.ClockTime;
import org.clearmain.units.Quantity;

/** The part of the Condition page that finds the hydrant, valves and steps for the selected main. */
final class HydrantJobForm {
    private final Desk desk;
    private final Session session;
    private final Form form = new Form();
    private final Entry target = new Entry("Target flow", "")
            .hinting("That of the test")
            .explained("In the main: 60 L/s, +10 L/s, 1.2 m/s, 5 Pa, or +40% of shear");
    private final Entry flow = new Entry("Greatest flow", "15 L/s").explained("The most that a hydrant can draw");
    private final Entry valves =
            new Entry("Most valves", String.valueOf(PlanAims.USUAL_VALVES)).explained("That the job may shut");
    private final Entry start =
            new Entry("Start", "").hinting("Peak demand").explained("The time of day, such as 23:00");
    private final PointEntries points;
    private final Form results = new Form();
    private Optional<Settings> used = Optional.empty();

    HydrantJobForm(Desk desk) {
        this.desk = desk;
        session = desk.session();
        points = new PointEntries(desk);
        desk.inUnits(target, flow);
        form.row(target).row(flow).row(valves).row(start);
        PointEntries.hydrants(desk, "Hydrants", "Any junction").addTo(form);
        points.addValvesTo(form);
        form.submit(desk.primary("Design the job", this::design))
                .wide(desk.staleness(() -> used))
                .wide(results);
        session.subject.watch(() -> {
            used = Optional.empty();
            results.clear();
            points.reset();
        });
    }

    Form view() {
        return form;
    }

    private void design() {
        Assessed now = session.requireAssessed();
        String main = now.pairing().pipes().get(session.requirePipe()).key();
        PlanOptions anyTime = PlanOptions.of(now.options())
                .withYears(1)
                .withJobsPerYear(1)
                .withResolution(desk.units().standpipeMark())
                .withGreatestFlow(flow.read(Quantity.FLOW::parse));
        PlanOptions options =
                start.readIfGiven(ClockTime::parse).map(anyTime::withStartTime).orElse(anyTime);
        PlanAims aims = PlanAims.forMain(main, target.readIfGiven(Target::parse), valves.read(Words::count), 0);
        ImpactRequest people = ImpactRequest.assumed(now.options(), Population.USUAL_PER_HEAD);
        Function<Monitor, Study> study = points.addedTo(now.study());
        Function<Monitor, Optional<PeoplePlanMapper.Hydrants>> hydrants = PointEntries.readingHydrants(desk);
        desk.jobs()
                .run(
                        "Designing the job",
                        monitor -> desk.service(PeoplePlanMapper.class)
                                .map(study.apply(monitor), options, aims, people, hydrants.apply(monitor), monitor),
                        map -> {
                            used = Optional.of(now.settings());
                            show(map, main);
                        });
    }

    private void show(PlanMap map, String main) {
        results.clear().heading("The job");
        Stream.concat(
                        new WorkAnswers(desk.units()).job(map, main).stream(),
                        map.problems().stream()
                                .filter(problem -> List.of("target_not_reached", "any_junction", "pipe_by_pipe")
                                        .contains(problem.code()))
                                .map(problem -> desk.units().reword(problem.message())))
                .forEach(results::note);
        if (!map.plan().jobs().isEmpty()) {
            results.buttons(
                    desk.button("Crew sheet…", () -> desk.saveSheets("the crew sheet", "sheet.html", map)),
                    desk.button("Job as CSV…", () -> desk.saveWorks("the job", "job.csv", map)));
        }
        desk.jobs().news.set(map.plan().jobs().isEmpty() ? "No job was found." : "Designed the job.");
    }
}
