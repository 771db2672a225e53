package org.clearmain.report.conditioning;

import j2html.tags.DomContent;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.gis.PlanMap;
import org.clearmain.gis.impact.Findings;
import org.clearmain.planning.Briefing;
import org.clearmain.planning.Job;
import org.clearmain.planning.Plan;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.Rates;
import org.clearmain.planning.Work;
import org.clearmain.report.PlanReport;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.answer.WorkAnswers;
import org.clearmain.report.draw.Charts;
import org.clearmain.report.draw.Display;
import org.clearmain.report.map.MapFigure;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Subject;
import org.clearmain.report.page.Table;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Component;

/** Lays out the report of a programme. */
@Component
public final class PlanPage implements PlanReport {
    private static final int PINNED = 40;

    private final Display display;

    public PlanPage() {
        this(Display.METRIC);
    }

    public PlanPage(Display display) {
        this.display = display;
    }

    @Override
    public String html(PlanMap map) {
        Plan plan = map.plan();
        PlanOptions options = plan.options();
        // Each site's visits, in order of its first.
        List<List<Job>> sites = List.copyOf(plan.jobs().stream()
                .collect(Collectors.groupingBy(PlanPage::design, LinkedHashMap::new, Collectors.toList()))
                .values());
        DisplayUnits units = display.units();
        PlanOverlays overlays = new PlanOverlays(map, units);
        MapFigure figure = new MapFigure(overlays.mains(), overlays.jobs());
        Page page = new Page(display, "Conditioning programme", Subject.of(map.study(), options.start()))
                .answer(new WorkAnswers(units).plan(map))
                .headlines(headlines(plan))
                .resting(map.study());
        map.unassessed().map(units::reword).ifPresent(page::note);
        addCautions(page, plan);
        plan.people().ifPresent(people -> page.paragraph(inPeople(map, people)));
        page.section("Where the work is")
                .add(
                        figure.build(
                                "Numbers are the sites, in order of their first job. One that is used with other valves has a second number."))
                .section("Sites and their steps")
                .paragraph(limits(plan) + " Record each job once it is done (clearmain record).")
                .add(siteTable(map, sites)
                        .numbered(
                                figure,
                                PINNED,
                                visits -> map.position(visits.get(0)).stream().toList())
                        .build())
                .section("Calendar")
                .add(calendar(plan, sites)
                        .located(figure, job -> map.position(job).stream().toList())
                        .build())
                .section("Cost")
                .add(years(plan))
                .paragraph(rates(options.rates()));
        if (!plan.jobs().isEmpty()) {
            page.section("What the spend buys")
                    .chart(
                            againstSpend(plan),
                            300,
                            "Jobs in order of value for money, each credited with what it adds to earlier jobs.");
        }
        page.section("Risk over time")
                .chart(
                        overTime(plan),
                        320,
                        "Risk here is each main's turbidity in a rise of "
                                + units.reword(options.risk().event().describe())
                                + ", times the water that it carries and its length. Material grows back between visits.");
        if (!plan.alternatives().isEmpty()) {
            page.method().section("Strategies compared").add(strategies(plan));
        }
        return page.problems(map.problems()).render();
    }

    @Override
    public String sheets(PlanMap map) {
        return JobSheet.pack(map, display);
    }

    private Page.Headline[] headlines(Plan plan) {
        long sites = plan.jobs().stream().filter(job -> job.visit() == 1).count();
        return new Page.Headline[] {
            achieved(plan),
            new Page.Headline(Figures.count(plan.jobs().size(), "job"), "at " + Figures.count(sites, "site")),
            new Page.Headline(display.units().distance(conditioned(plan)), "of main conditioned"),
            new Page.Headline(
                    Plainly.ROUGH_COUNT.figure(plan.cost()),
                    "whole-life cost"
                            + (plan.options().rates().placeholders().isEmpty() ? "" : ", at placeholder rates"))
        };
    }

    private void addCautions(Page page, Plan plan) {
        plan.problems().stream()
                .filter(problem -> Set.of(
                                "pipe_by_pipe",
                                "no_jobs",
                                "little_work",
                                "slight_effect",
                                "any_junction",
                                "learnt_parameters",
                                "incidents_sampled",
                                "already_low_pressure")
                        .contains(problem.code()))
                .forEach(problem -> page.note(display.units().reword(problem.message())));
    }

    /** Jobs at one place with the same valves have the same steps. */
    private static Object design(Job job) {
        return List.of(job.work().id(), job.work().valves());
    }

    private static Page.Headline achieved(Plan plan) {
        return plan.people()
                .map(people -> new Page.Headline(
                        Plainly.people(people.withoutWork() - people.after()) + " fewer",
                        "people affected a year by " + plan.options().lastDay()))
                .orElseGet(() -> new Page.Headline(
                        percent(plan.riskRemoved()),
                        "of risk removed over " + Figures.count(plan.options().years(), "year")));
    }

    private static String inPeople(PlanMap map, Plan.People people) {
        Plan plan = map.plan();
        return "Today, " + Findings.named(map.incidents()) + " give about " + Plainly.people(people.before())
                + " people a year water above "
                + Plainly.limit(plan.options().risk().limit())
                + ". A person counts each time that they are affected, so the figure can pass the number served."
                + (plan.jobs().isEmpty()
                        ? ""
                        : " By " + plan.options().lastDay() + " the jobs bring a fall from "
                                + Plainly.people(people.withoutWork()) + " with no work to "
                                + Plainly.people(people.after())
                                + ". These numbers can be out severalfold: clearmain impact gives their range. In the tables,"
                                + " people spared is a total and not a yearly figure: all whom a job spares from its date until"
                                + " a year after the programme ends.");
    }

    /** What a job is credited with: people if they are counted, or else the per cent of risk removed. */
    private static double credit(Job job) {
        return job.peopleSpared().orElse(100 * job.riskRemoved());
    }

    private static String credited(Plan plan) {
        return plan.people().isPresent() ? "People spared" : "Risk removed (%)";
    }

    private static JFreeChart overTime(Plan plan) {
        double[] years = plan.dates().stream()
                .mapToDouble(
                        date -> (double) ChronoUnit.DAYS.between(plan.options().start(), date) * Si.DAY / Si.YEAR)
                .toArray();
        JFreeChart chart = Charts.lines("Years from " + plan.options().start(), "Risk (% of today's)");
        double percent = plan.doNothing()[0] > 0 ? plan.doNothing()[0] / 100 : 1;
        all(plan).forEach(each -> Charts.add(chart, name(each), years, Charts.in(percent, each.risk())));
        return Charts.add(chart, "Doing nothing", years, Charts.in(percent, plan.doNothing()));
    }

    private static JFreeChart againstSpend(Plan chosen) {
        JFreeChart chart = Charts.lines("Spend, before discounting", credited(chosen));
        for (Plan plan : all(chosen)) {
            List<Job> jobs = plan.jobs().stream()
                    .sorted(Comparator.comparingDouble(job -> job.cost() / credit(job)))
                    .toList();
            double[] spend = new double[jobs.size() + 1];
            double[] removed = new double[spend.length];
            for (int i = 0; i < jobs.size(); i++) {
                spend[i + 1] = spend[i] + jobs.get(i).cost();
                removed[i + 1] = removed[i] + credit(jobs.get(i));
            }
            Charts.add(chart, name(plan), spend, removed);
        }
        return chart;
    }

    private static DomContent strategies(Plan chosen) {
        return new Table<>(all(chosen))
                .text("Strategy", PlanPage::name)
                .number("Jobs", 0, plan -> plan.jobs().size())
                .amount(
                        "People a year at the end",
                        Plainly.PEOPLE.withDigits(3),
                        plan -> plan.people().map(Plan.People::after).orElse(Double.NaN))
                .figure("Risk removed", plan -> percent(plan.riskRemoved()))
                .number("Whole-life cost", 0, Plan::cost)
                .build();
    }

    private DomContent years(Plan plan) {
        LocalDate start = plan.options().start();
        Function<Integer, Stream<Job>> in =
                year -> plan.jobs().stream().filter(job -> ChronoUnit.YEARS.between(start, job.date()) == year);
        return new Table<>(IntStream.range(0, plan.options().years()).boxed().toList())
                .text("Year from", year -> start.plusYears(year).toString())
                .number("Jobs", 0, year -> (double) in.apply(year).count())
                .number(
                        "Hours running",
                        1,
                        year -> in.apply(year)
                                        .mapToDouble(job -> job.work().duration())
                                        .sum()
                                / Si.HOUR)
                .amount(
                        "Water",
                        display.units().volume(),
                        year -> in.apply(year).mapToDouble(Job::water).sum())
                .number("Cost", 0, year -> in.apply(year).mapToDouble(Job::cost).sum())
                .number(
                        "Present value",
                        0,
                        year -> in.apply(year).mapToDouble(plan::presentValue).sum())
                .build();
    }

    private Table<List<Job>> siteTable(PlanMap map, List<List<Job>> sites) {
        DisplayUnit pressure = display.units().pressure().withDigits(2);
        return new Table<>(sites)
                .text(
                        "Site",
                        visits -> (visits.get(0).site() + " "
                                        + map.place(visits.get(0)).street())
                                .strip())
                .text(
                        "Valves shut",
                        visits -> visits.get(0).work().valves().stream()
                                .map(Work.Shut::valve)
                                .collect(Collectors.joining(", ")))
                .number("Visits", 0, List::size)
                .text("Steps", visits -> unbroken(Plainly.steps(visits.get(0).work(), display.units())))
                .amount("Peak", Plainly.ROUGH_NTU, visits -> visits.get(0).peak())
                .amount(
                        "Least pressure",
                        pressure,
                        visits -> pressure.roundedDown(
                                visits.get(0).leastPressure().orElse(Double.NaN)))
                .number("Cost a visit", 0, visits -> visits.get(0).cost())
                .amount(
                        credited(map.plan()),
                        map.plan().people().isPresent() ? Plainly.PEOPLE : Plainly.ROUGH_COUNT,
                        visits -> visits.stream().mapToDouble(PlanPage::credit).sum());
    }

    private Table<Job> calendar(Plan plan, List<List<Job>> sites) {
        List<Object> places =
                sites.stream().map(visits -> design(visits.get(0))).toList();
        return new Table<>(plan.jobs())
                .number("Job", 0, Job::number)
                .figure("Date", job -> job.date().toString())
                .text("Site", job -> job.site() + unbroken(" (no. " + (places.indexOf(design(job)) + 1) + ")"))
                .number("Visit", 0, Job::visit)
                .amount("Up to", display.units().flow(), job -> job.work().greatestFlow())
                .number("Hours", 1, job -> job.work().duration() / Si.HOUR)
                .number("Mains conditioned", 0, job -> job.mains().size())
                .number(
                        "People warned",
                        0,
                        job -> job.briefing().map(Briefing::peopleWarned).orElse(Double.NaN))
                .amount(
                        "People spared",
                        Plainly.PEOPLE,
                        job -> job.peopleSpared().orElse(Double.NaN))
                .number("Cost", 0, Job::cost)
                .number("Cost for each", 2, job -> job.costPerPerson().orElse(Double.NaN));
    }

    private String rates(Rates rates) {
        boolean gallons = display.units() == DisplayUnits.US;
        return "A crew costs " + Figures.significant(rates.crew(), 6) + " an hour, with " + Figures.span(rates.setUp())
                + " more for each job; water costs "
                + (gallons
                        ? Figures.significant(1000 * display.units().volume().size() * rates.water(), 3)
                                + " for 1,000 gal"
                        : Figures.significant(rates.water(), 6) + " a m³")
                + "; and the discount rate is "
                + Figures.significant(100 * rates.discount(), 4) + "% a year."
                + (rates.placeholders().isEmpty()
                        ? ""
                        : " These are placeholders, to be replaced by your own: "
                                + String.join(", ", rates.placeholders()) + ".");
    }

    private String limits(Plan plan) {
        PlanOptions options = plan.options();
        String limit = Figures.significant(options.risk().limit(), 4) + " NTU";
        return (plan.isPipeByPipe()
                        ? "Each flow is the whole flow in the main, and keeps its own water within " + limit
                        : "Each flow is drawn on top of ordinary demand. The steps were run through the whole network, and keep it within "
                                + limit
                                + (plan.jobs().stream()
                                                .anyMatch(job -> job.peak()
                                                        > options.risk().limit())
                                        ? ", but for the people to be warned,"
                                        : "")
                                + " and above " + display.units().pressure().text(options.leastPressure())
                                + " of pressure"
                                + (Plainly.warns(plan, "already_low_pressure")
                                        ? ", except where it is already lower with no job"
                                        : ""))
                + ", if the walls are as assumed. They are designed for walls at their fullest, so a missed job does not change the later ones.";
    }

    /** In metres. */
    private static double conditioned(Plan plan) {
        return IntStream.range(0, plan.pairing().pipes().size())
                .filter(main -> !plan.jobsIn(main).isEmpty())
                .mapToDouble(main -> plan.pairing().pipes().get(main).length().orElse(0))
                .sum();
    }

    private static List<Plan> all(Plan chosen) {
        return Stream.concat(Stream.of(chosen), chosen.alternatives().stream()).toList();
    }

    private static String name(Plan plan) {
        return switch (plan.options().strategy()) {
            case BEST -> "Best";
            case WORST_FIRST -> "Worst first";
            case OLDEST_FIRST -> "Oldest first";
        };
    }

    /** Lets a narrow column wrap only between the items of a list. */
    private static String unbroken(String list) {
        return list.replaceAll("(?<=[^,]) ", "\u00a0");
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
