package org.clearmain.report.conditioning;

import static j2html.TagCreator.span;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.conditioning.Conditioning;
import org.clearmain.conditioning.ConditioningOptions;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.report.ConditioningReport;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.answer.WorkAnswers;
import org.clearmain.report.draw.ConditioningCharts;
import org.clearmain.report.draw.Display;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Table;
import org.clearmain.task.Problem;
import org.clearmain.trunk.Reach;
import org.clearmain.trunk.Trunk;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wall.Vcdm;
import org.clearmain.wording.DisplayUnit;
import org.osgi.service.component.annotations.Component;

/** Lays out a design with the steps first, and room to write beside each, so that the first page serves on site. */
@Component
public final class CrewSheet implements ConditioningReport {
    private final Display display;
    private final DisplayUnit flow;

    public CrewSheet() {
        this(Display.METRIC);
    }

    public CrewSheet(Display display) {
        this.display = display;
        flow = display.units().flow().withDigits(4);
    }

    @Override
    public String html(Conditioning design, String subject, List<Problem> earlier) {
        ConditioningOptions options = design.options();
        String limit = Figures.significant(options.limit(), 4) + " NTU";
        Page page = new Page(display, "Flow conditioning sheet", subject + " · " + main(design.trunk()))
                .answer(new WorkAnswers(display.units()).conditioning(design))
                .headlines(
                        new Page.Headline(
                                flow.figure(design.startFlow()) + " to " + flow.text(design.targetFlow()),
                                design.constraint().isPresent() ? "target, not reached" : "present flow to target"),
                        new Page.Headline(
                                Figures.count(design.steps().size(), "step"), "over " + hold(design.duration())),
                        new Page.Headline(
                                String.format(Locale.ROOT, "%.2f NTU", design.peak()),
                                "expected peak; the limit is " + limit),
                        repeat(design));
        design.constraint().ifPresent(constraint -> page.note(display.units().reword(constraint.explanation())));
        if (!design.steps().isEmpty()) {
            page.section("Steps")
                    .list(instructions(design, limit))
                    .add(steps(design))
                    .paragraph(
                            "Crew: ______________________   Date: ______________   Turbidity before starting: ________ NTU")
                    .section("What to expect")
                    .chart(ConditioningCharts.flow(design, display.units()), 220, "The flow at the meter.")
                    .chart(ConditioningCharts.turbidity(design), 260, "Turbidity at the outlet, background included.");
        }
        return page.section("If the flow rose suddenly today")
                .paragraph(safeFlow(design))
                .add(new Table<>(List.copyOf(design.suddenPeaks().entrySet()))
                        .figure(
                                flow.heading("Flow"),
                                rise -> flow.figure(rise.getKey())
                                        + (rise.getKey() == design.targetFlow() ? " (target)" : ""))
                        .number(
                                "Above the ordinary peak (%)",
                                0, rise -> 100 * (rise.getKey() / design.ordinaryPeak() - 1))
                        .number("Peak (NTU)", 2, Map.Entry::getValue)
                        .text("Within the limit", rise -> rise.getValue() <= options.limit() ? "yes" : "no")
                        .build())
                .method()
                .section("Basis")
                .list(basis(design))
                .problems(Stream.concat(earlier.stream(), design.problems().stream())
                        .distinct()
                        .toList())
                .render();
    }

    private static List<String> instructions(Conditioning design, String limit) {
        List<String> lines = new ArrayList<>(List.of(
                "Move the valve slowly, and do not overshoot a flow. Holding a step for longer is always safe.",
                "If the outlet passes the expected turbidity, do not go on until it falls. If it reaches " + limit
                        + ", go back a step. Water takes "
                        + hold(volume(design.trunk()) / design.steps().get(0).flow())
                        + " to pass through, so readings lag the valve."));
        if (design.options().workingDay() < Si.DAY) {
            lines.add("Times count from the start of each day's shift of "
                    + hold(design.options().workingDay()) + ". Leave the valve as it is between shifts.");
        }
        return lines;
    }

    private DomContent steps(Conditioning design) {
        List<FlowStep> steps = design.steps();
        Function<Integer, DomContent> blank =
                step -> span().withStyle("display:block;min-width:72px;height:1.7em;border-left:1px solid #dde3e9");
        return new Table<>(IntStream.range(0, steps.size()).boxed().toList())
                .number("Step", 0, step -> step + 1)
                .number("Day", 0, step -> 1 + Math.floor(design.startOf(step) / Si.DAY))
                .figure("From start", step -> Figures.clock(design.startOf(step) % Si.DAY))
                .figure(
                        flow.heading("Set flow"),
                        step -> flow.figure(steps.get(step).flow()))
                .figure("Hold", step -> hold(steps.get(step).hold()))
                .number("Expect up to (NTU)", 2, step -> steps.get(step).peak())
                .content("Time set", blank)
                .content("Flow read", blank)
                .content("Highest NTU", blank)
                .build();
    }

    private static Page.Headline repeat(Conditioning design) {
        if (design.repeatDays().isPresent()) {
            return new Page.Headline(
                    Figures.count(design.repeatDays().getAsInt(), "day"), "until the work must be repeated");
        }
        return design.steps().isEmpty() || !design.trunk().model().law().regrows()
                ? new Page.Headline("Not known", "when to repeat the work")
                : new Page.Headline("No repeat", "is needed within 20 years");
    }

    private String safeFlow(Conditioning design) {
        if (design.safeFlow().isEmpty()) {
            return "No flow keeps the outlet within the limit today.";
        }
        return design.isAnyFlowSafe()
                ? display.units().reword("Any flow up to 5 m/s keeps the outlet within the limit today.")
                : "The highest flow that can be set at once today is "
                        + flow.text(flow.roundedDown(design.safeFlow().getAsDouble())) + ".";
    }

    private List<String> basis(Conditioning design) {
        ConditioningOptions options = design.options();
        Vcdm first = design.trunk().reaches().get(0).parameters();
        return List.of(
                "The target is " + display.units().reword(options.target().describe()) + ". An ordinary day peaks at "
                        + flow.text(design.ordinaryPeak()) + ".",
                "The design leaves " + Figures.significant(100 * options.margin(), 3)
                        + "% of the limit unused, with a background of "
                        + Figures.significant(design.trunk().background(), 3) + " NTU and a valve that moves by "
                        + flow.text(design.resolution()) + ".",
                "The wall law is " + design.trunk().model().law().name().toUpperCase(Locale.ROOT)
                        + ". In the first reach: " + Plainly.HELD + " " + Figures.significant(first.alpha(), 3) + "; "
                        + Plainly.STRIPPING + " " + Figures.compact(first.betaE(), 3)
                        + design.trunk().model().given().entrySet().stream()
                                .map(given -> "; " + given.getKey() + " is given as "
                                        + Figures.significant(given.getValue(), 3))
                                .collect(Collectors.joining())
                        + ". Unless these were calibrated on this main, watch the turbidity and not the clock.");
    }

    private String main(Trunk trunk) {
        DisplayUnit bore = display.units().bore();
        DoubleSummaryStatistics bores =
                trunk.reaches().stream().mapToDouble(Reach::bore).summaryStatistics();
        return display.units()
                        .distance(trunk.reaches().stream()
                                .mapToDouble(Reach::length)
                                .sum()) + " of "
                + (bores.getMax() > bores.getMin() ? bore.figure(bores.getMin()) + " to " : "")
                + bore.text(bores.getMax());
    }

    private static double volume(Trunk trunk) {
        return trunk.reaches().stream().mapToDouble(Reach::volume).sum();
    }

    /** In hours and minutes, as a crew would time it. */
    private static String hold(double seconds) {
        long minutes = Math.round(seconds / Si.MINUTE);
        if (minutes < 60) {
            return seconds < Si.MINUTE ? Math.round(seconds) + " s" : minutes + " min";
        }
        return minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
    }
}
