package org.clearmain.report.surge;

import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearmain.report.SurgeReport;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.answer.TrunkAnswers;
import org.clearmain.report.draw.Display;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Table;
import org.clearmain.surge.Pipeline;
import org.clearmain.surge.Surge;
import org.clearmain.surge.Surge.Envelope;
import org.clearmain.surge.Surge.Trace;
import org.clearmain.surge.SurgeOptions;
import org.clearmain.surge.ValveMovement;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.wall.WallModel;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;
import org.osgi.service.component.annotations.Component;

/** Lays out the report of a valve's movement. */
@Component
public final class SurgePage implements SurgeReport {
    private static final int HEIGHT = 270;

    private final Display display;

    public SurgePage() {
        this(Display.METRIC);
    }

    public SurgePage(Display display) {
        this.display = display;
    }

    @Override
    public String html(List<Surge> surges, List<Problem> problems) {
        Surge first = surges.get(0);
        List<Surge> ordered =
                surges.stream().sorted(Comparator.comparing(Surge::model)).toList();
        List<Problem> found =
                ordered.stream().flatMap(surge -> surge.problems().stream()).toList();
        SurgeCharts charts = new SurgeCharts(ordered, display.units());
        DisplayUnits units = display.units();
        DisplayUnit pressure = units.pressure();
        Page page = new Page(display, "Valve movement", subject(first))
                .answer(new TrunkAnswers(units).surge(first))
                .headlines(headlines(first));
        found.stream().map(Problem::message).distinct().map(units::reword).forEach(page::note);
        return page.section("Turbidity")
                .chart(
                        charts.turbidity(),
                        HEIGHT,
                        "At the valve. Each line is one way of working out the flow, as explained below.")
                .section("The surge")
                .chart(charts.early(Trace.FLOW_MID, "Flow", units.flow()), HEIGHT, "Flow halfway along the main.")
                .chart(charts.early(Trace.HEAD_MID, "Pressure", pressure), HEIGHT, "Pressure halfway along the main.")
                .chart(charts.early(Trace.HEAD_VALVE, "Pressure", pressure), HEIGHT, "Pressure at the valve.")
                .chart(
                        charts.early(Trace.SHEAR_MID, "Shear", Plainly.SHEAR),
                        HEIGHT,
                        "The drag of the flow on the wall, halfway along the main.")
                .section("Along the main")
                .chart(
                        charts.along("Pressure", pressure, Envelope.HIGHEST_HEAD, Envelope.LOWEST_HEAD),
                        HEIGHT,
                        "The highest and the lowest pressure at any time.")
                .chart(
                        // Each square metre of wall faces a quarter of the bore in cubic metres of water.
                        charts.along(
                                "Released", new DisplayUnit("NTU", first.main().bore() / 4, 3, 2), Envelope.RELEASED),
                        HEIGHT,
                        "Material that left the wall, as the turbidity that it would give if it stayed where it was released.")
                .method()
                .section("The models side by side")
                .paragraph("Steady flow is what a network model sees. 1-D adds inertia and pressure waves. 2-D adds the"
                        + " velocity profile, and with it the sharp shear at a wave's front. The figures at the top are from "
                        + first.model().label() + ". "
                        + Plainly.balance(ordered.stream()
                                .mapToDouble(surge -> surge.balance().error())
                                .max()
                                .orElseThrow()))
                .add(comparison(ordered))
                .problems(Stream.concat(assumptions(first), problems.stream()).toList())
                .render();
    }

    private String subject(Surge surge) {
        Pipeline main = surge.main();
        ValveMovement valve = surge.valve();
        DisplayUnits units = display.units();
        return units.length().withDigits(4).text(main.length()) + " of "
                + units.bore().text(main.bore()) + " main, roughness "
                + units.roughness().text(main.roughness()) + ", fed at "
                + units.pressure().text(main.head()) + " · from "
                + units.flow().text(valve.initialFlow()) + ", the valve "
                + (valve.coefficient() == 0 ? "shuts" : "moves")
                + (valve.seconds() == 0 ? " at once" : " in " + Figures.span(valve.seconds()));
    }

    private Page.Headline[] headlines(Surge surge) {
        DisplayUnits units = display.units();
        return new Page.Headline[] {
            new Page.Headline(DisplayUnit.NTU.text(surge.peak(Trace.TURBIDITY)), "at the valve, at most"),
            new Page.Headline(
                    units.pressure().figure(surge.lowestHead()) + " to "
                            + units.pressure().text(surge.highestHead()),
                    "of pressure, anywhere"),
            new Page.Headline(units.flow().text(surge.finalFlow()), "in the end"),
            new Page.Headline(settling(surge), "for the flow to settle")
        };
    }

    private DomContent comparison(List<Surge> surges) {
        DisplayUnits units = display.units();
        return new Table<>(surges)
                .text("Model", surge -> surge.model().label())
                .figure("Peak flow", surge -> units.flow().text(surge.peak(Trace.FLOW_MID)))
                .figure("Final flow", surge -> units.flow().text(surge.finalFlow()))
                .figure("Settles in", SurgePage::settling)
                .figure("Lowest pressure", surge -> units.pressure().text(surge.lowestHead()))
                .figure("Highest pressure", surge -> units.pressure().text(surge.highestHead()))
                .figure("Peak shear", surge -> Plainly.SHEAR.text(surge.peak(Trace.SHEAR_MID)))
                .figure("Peak turbidity", surge -> DisplayUnit.NTU.text(surge.peak(Trace.TURBIDITY)))
                .build();
    }

    private static Stream<Problem> assumptions(Surge surge) {
        SurgeOptions options = surge.options();
        WallModel wall = options.wall();
        String values = wall.values(options.startAt(0)).entrySet().stream()
                .filter(value -> Double.isFinite(value.getValue()))
                .map(value -> Plainly.coefficient(wall.coefficient(value.getKey())) + ": " + figure(value.getValue()))
                .collect(Collectors.joining("; "));
        return Stream.of(
                Problem.info(
                        "surge_main",
                        "The main is level and discharges to the air. Its water is at 10 °C, and clear at first and at the inlet. Waves travel at "
                                + figure(surge.main().waveSpeed()) + " m/s. The valve ends with a coefficient of "
                                + figure(surge.valve().coefficient()) + ", in SI units."),
                Problem.info(
                        "surge_wall",
                        "The wall law is " + wall.law().name().toUpperCase(Locale.ROOT) + ". " + values + "."),
                Problem.info(
                        "surge_grid",
                        "The grid has " + options.reaches(surge.main()) + " reaches. 2-D has " + options.cylinders()
                                + " cylinders, a mixing factor (beta) of " + figure(options.beta())
                                + " and a turbulent Schmidt number of "
                                + figure(options.schmidt()) + "."));
    }

    private static String settling(Surge surge) {
        return surge.settlingTime().isPresent()
                ? Figures.span(surge.settlingTime().getAsDouble())
                : "not in this run";
    }

    private static String figure(double value) {
        return Figures.significant(value, 4);
    }
}
