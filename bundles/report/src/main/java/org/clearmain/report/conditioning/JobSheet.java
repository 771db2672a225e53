package org.clearmain.report.conditioning;

import static j2html.TagCreator.b;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.gis.PlanMap;
import org.clearmain.planning.Briefing;
import org.clearmain.planning.Job;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.Work;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.answer.WorkAnswers;
import org.clearmain.report.draw.Display;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Subject;
import org.clearmain.report.page.Table;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnits;

/** The page that a crew takes to one job: where it is, what to do and when, what to expect, and room for readings. */
final class JobSheet {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.UK);

    /** Customers are named for so many places in one street at most. The table of works has them all. */
    private static final int NAMED = 12;

    /** Millimetres of height, within both A4 and Letter. */
    private static final double PAGE = 250;

    /** A page holds so many lines of actions and notes, beside the map and what every sheet says. */
    private static final int LINES = 10;

    /** The room that those take, in the same lines. */
    private static final double FIXED_LINES = 36;

    /**
     * One line of the crew's list.
     *
     * @param time seconds from the first step
     */
    private record Action(double time, DomContent what, String hold, String expected) {}

    private final PlanMap map;
    private final Job job;
    private final Work work;
    private final PlanOptions options;
    private final Optional<Briefing.Sampling> sampling;
    private final Coordinates coordinates;
    private final DisplayUnits units;

    private JobSheet(PlanMap map, Job job, Coordinates coordinates, DisplayUnits units) {
        this.coordinates = coordinates;
        sampling = job.briefing().flatMap(Briefing::sampling);
        this.map = map;
        this.job = job;
        work = job.work();
        options = map.plan().options();
        this.units = units;
    }

    /** A sheet for each job of a plan, and nothing else on paper. */
    static String pack(PlanMap map, Display display) {
        Page page = new Page(
                display,
                "Crew pack",
                Subject.of(map.study(), map.plan().options().start()));
        if (map.plan().jobs().isEmpty()) {
            page.note("There is no job to do.");
        }
        Coordinates coordinates = new Coordinates(map);
        map.plan().jobs().forEach(job -> page.add(new JobSheet(map, job, coordinates, display.units()).build()));
        return page.render();
    }

    private DomContent build() {
        PlanMap.Place place = map.place(job);
        String kind = job.node().isEmpty() ? "Main" : options.hydrants().isEmpty() ? "Junction" : "Hydrant";
        return section(
                        div(
                                        h1("Job " + job.number() + ": " + kind + " " + job.site() + in(place)),
                                        p(
                                                b(DATE.format(job.date())),
                                                text(place.position()
                                                        .map(at -> " · " + coordinates.inFull(at))
                                                        .orElse(""))))
                                .withClass("title"),
                        SiteMap.of(map, job, units),
                        p(key()).withClass("detail"),
                        facts(),
                        each(Stream.concat(WorkAnswers.estimated(map, job).stream(), cautions().stream())
                                .map(caution -> p(caution).withClass("note"))),
                        p(b(WorkAnswers.reliance(map.plan(), List.of(job)))),
                        each(sampling.stream().map(this::secondPlace)),
                        h2("What to do"),
                        actions(),
                        p(new SiteRules(job, options, units).words()),
                        each(job.node().stream().mapToObj(hydrant -> discharge())),
                        warnings(),
                        p("Background before starting: ______ NTU    Meter at start: __________    at end: __________    "
                                        + (work.valves().isEmpty() ? "" : "All valves open again: ☐"))
                                .withClass("blanks"),
                        p("Approved: ______________    Crew: ______________    Date done: __________    Remarks: ______________________")
                                .withClass("blanks"))
                .withClass("sheet")
                .withStyle(String.format(Locale.ROOT, "zoom:%.2f;min-height:%.0fmm", scale(), PAGE / scale()));
    }

    private String key() {
        return (job.node().isPresent()
                        ? "H is where to draw" + (sampling.isPresent() ? ", and S where else to sample" : "")
                                + ". The thick line is the route of the water"
                        : "M is the main")
                + (work.valves().isEmpty()
                        ? ""
                        : ", numbers are the valves in the order of shutting, and red dots the mains that they shut")
                + ". Green mains are also conditioned.";
    }

    private DomContent facts() {
        List<Page.Headline> facts = new ArrayList<>();
        facts.add(
                new Page.Headline(units.volume().text(job.water()), "of water, over " + Figures.span(work.duration())));
        job.leastPressure()
                .ifPresent(metres -> facts.add(new Page.Headline(
                        units.pressure()
                                .withDigits(2)
                                .text(units.pressure().withDigits(2).roundedDown(metres)),
                        "least pressure expected at H")));
        facts.add(new Page.Headline(
                SiteRules.threshold(SiteRules.stepBack(job, options)),
                "on the meter" + (job.node().isPresent() ? " at H" : "") + ": step back"));
        job.briefing()
                .map(Briefing::route)
                .ifPresent(route -> facts.add(new Page.Headline(
                        units.velocity().withDigits(2).text(route.velocity()),
                        "along " + units.length().text(route.length()) + ", " + turnovers(route.turnovers()))));
        return div(each(facts, fact -> div(b(fact.figure()), text(fact.meaning()))))
                .withClass("headlines");
    }

    private static String turnovers(double times) {
        String figure = Figures.significant(times, 2);
        return figure + (figure.equals("1") ? " turnover" : " turnovers");
    }

    /** Shrinks a sheet that has much to say, so that it keeps to one page with a map that can be read. */
    private double scale() {
        double lines = work.steps().size()
                + 2 * work.valves().size()
                + 2 * cautions().size()
                + (sampling.isPresent() ? 4 : 0)
                + job.briefing()
                        .map(briefing -> Math.min(LINES, 2 * briefing.warnings().size()))
                        .orElse(0);
        return Math.min(1, (FIXED_LINES + LINES) / (FIXED_LINES + lines));
    }

    private List<String> cautions() {
        Set<String> drawnOn = job.mains().stream()
                .map(main -> map.plan().pairing().pipes().get(main).key())
                .collect(Collectors.toSet());
        return map.plan().problems().stream()
                .flatMap(problem -> switch (problem.code()) {
                    case "any_junction", "pipe_by_pipe", "target_reached" -> Stream.of(problem.message());
                    case "target_not_reached" -> Stream.of("For the planner, not the crew: " + problem.message());
                    case "doubtful_reading" ->
                        Stream.ofNullable(problem.pipeId())
                                .filter(drawnOn::contains)
                                .map(main -> "A hydrant test of a main that this job draws on was far from what was"
                                        + " predicted. Test it again before this job.");
                    default -> Stream.<String>empty();
                })
                .distinct()
                .map(units::reword)
                .toList();
    }

    private DomContent actions() {
        List<Action> actions = new ArrayList<>();
        List<Work.Shut> valves = work.valves();
        for (int i = 0; i < valves.size(); i++) {
            actions.add(new Action(i * Work.VALVE_TIME - work.shuttingTime(), turn("Shut", i), "", ""));
        }
        for (int i = 0; i < work.steps().size(); i++) {
            FlowStep step = work.steps().get(i);
            double expected =
                    job.briefing().isPresent() ? job.briefing().get().readings().get(i) : step.peak();
            actions.add(new Action(
                    FlowStep.duration(work.steps().subList(0, i)),
                    each(
                            text(i == 0 && job.node().isPresent() ? "Open to " : "Raise to "),
                            b(units.flow().withDigits(4).text(step.flow()))),
                    Figures.span(step.hold()),
                    ntu(expected)));
        }
        actions.add(new Action(
                work.duration(),
                text(job.node().isPresent() ? "Close the hydrant slowly" : "Go back to the ordinary flow"),
                "",
                ""));
        for (int i = valves.size() - 1; i >= 0; i--) {
            actions.add(
                    new Action(work.duration() + work.shuttingTime() - i * Work.VALVE_TIME, turn("Reopen", i), "", ""));
        }
        Function<Action, DomContent> blank = action -> span().withClass("blank");
        Table<Action> table = new Table<>(actions)
                .text(work.start().isPresent() ? "Time" : "From start", action -> SiteRules.clock(work, action.time()))
                .content("Action", Action::what)
                .figure("Hold", Action::hold)
                .figure("Expected rise, NTU", Action::expected)
                .content("Time done", blank)
                .content("Flow or turns", blank)
                .content("Pressure", blank);
        return (sampling.isPresent()
                        ? table.content("NTU at H", blank).content("NTU at S", blank)
                        : table.content("Highest NTU", blank))
                .build();
    }

    private DomContent turn(String verb, int index) {
        Work.Shut valve = work.valves().get(index);
        return each(text(verb + " valve " + (index + 1) + ": "), b(valve.valve()), text(where(map.place(valve))));
    }

    /** By its street, or failing that its coordinates. */
    private String where(PlanMap.Place place) {
        return place.street().isEmpty()
                ? place.position().map(at -> ", " + coordinates.inBrief(at)).orElse("")
                : in(place);
    }

    private DomContent secondPlace(Briefing.Sampling second) {
        PlanMap.Place place = map.place(second);
        boolean valves = !work.valves().isEmpty();
        return p(
                        b("A second person must sample at S: "
                                + (second.atHydrant() ? "hydrant " : "a tap at junction ") + second.site() + in(place)),
                        text(place.position()
                                        .map(at -> " (" + coordinates.inBrief(at) + ")")
                                        .orElse("")
                                + ". H does not show the worst water. Run only a trickle, and read it every few minutes from "
                                + (valves
                                        ? "when the first valve is shut until the last is open"
                                        : "when H is opened until it is closed")
                                + ". Expect a rise of up to " + ntu(second.reading()) + " NTU. "),
                        b("If S reads " + SiteRules.threshold(second.stepBack()) + ", go back a step"
                                + (valves
                                        ? "; if H is not open, or S does not fall, close H and reopen the valves."
                                        : ".")))
                .withClass("note");
    }

    private DomContent discharge() {
        return p(
                b("Discharge: "),
                text("agree beforehand where the " + units.volume().text(job.water())
                        + " will go, and dechlorinate it before it can reach a watercourse."));
    }

    private DomContent warnings() {
        List<Briefing.Warning> all = job.briefing().map(Briefing::warnings).orElse(List.of());
        String limit = Figures.significant(options.risk().limit(), 4) + " NTU";
        if (all.isEmpty()) {
            return p(
                    b("Whom to warn: "),
                    text(
                            job.node().isPresent()
                                    ? "no one, if the walls are as assumed."
                                    : "not known without a model."));
        }
        Map<String, List<Briefing.Warning>> byStreet = all.stream()
                .collect(Collectors.groupingBy(
                        warning -> map.placeOfNode(warning.node()).street(), TreeMap::new, Collectors.toList()));
        double worst = all.stream().mapToDouble(Briefing.Warning::peak).max().orElseThrow();
        return p(
                        b("Warn these people beforehand that their water may pass " + limit + ", and reach about "
                                + Plainly.ROUGH_NTU.figure(worst) + ". "),
                        text(byStreet.entrySet().stream()
                                .map(street -> warned(street.getKey(), street.getValue()))
                                .collect(Collectors.joining(" "))))
                .withClass("note");
    }

    private static String warned(String street, List<Briefing.Warning> warnings) {
        long people = (long) Math.ceil(
                warnings.stream().mapToDouble(Briefing.Warning::people).sum());
        List<String> names =
                warnings.stream().flatMap(warning -> warning.names().stream()).toList();
        return (street.isEmpty() ? "" : street + ": ") + people + (people == 1 ? " person" : " people") + " at "
                + names.stream().limit(NAMED).collect(Collectors.joining(", "))
                + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more in the table of works." : ".");
    }

    private static String in(PlanMap.Place place) {
        return place.street().isEmpty() ? "" : ", " + place.street();
    }

    private static String ntu(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }
}
