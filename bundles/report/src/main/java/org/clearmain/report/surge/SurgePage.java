package org.clearmain.report.surge;

import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearmain.report.SurgeReport;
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
import org.clearmain.units.Si;
import org.clearmain.wall.WallModel;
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
        SurgeCharts charts = new SurgeCharts(ordered);
        Page page = new Page("Valve movement", subject(first)).headlines(headlines(first));
        found.forEach(problem -> page.note(problem.message()));
        return page.section("The models side by side")
                .paragraph(
                        "Steady flow is what a network model sees. 1-D adds inertia and pressure waves. 2-D adds the velocity profile, and with it the sharp shear at a wave's front.")
                .add(comparison(ordered))
                .section("Turbidity")
                .chart(charts.turbidity(), HEIGHT, "At the valve, as the mean over the bore.")
                .section("The surge")
                .chart(charts.early(Trace.FLOW_MID, "Flow (L/s)", Si.LITRE), HEIGHT, "Flow halfway along the main.")
                .chart(charts.early(Trace.HEAD_MID, "Head (m)", 1), HEIGHT, "Head halfway along the main.")
                .chart(charts.early(Trace.HEAD_VALVE, "Head (m)", 1), HEIGHT, "Head at the valve.")
                .chart(charts.early(Trace.SHEAR_MID, "Shear (Pa)", 1), HEIGHT, "Wall shear halfway along the main.")
                .section("Along the main")
                .chart(
                        charts.along("Head (m)", Envelope.HIGHEST_HEAD, Envelope.LOWEST_HEAD),
                        HEIGHT,
                        "The highest and the lowest head at any time.")
                .chart(
                        charts.along("Released (TPMU/m²)", Envelope.RELEASED),
                        HEIGHT,
                        "Material that left the wall. 1 TPMU turns 1 m³ of water to 1 NTU.")
                .problems(Stream.concat(assumptions(first), problems.stream()).toList())
                .render();
    }

    private static String subject(Surge surge) {
        Pipeline main = surge.main();
        ValveMovement valve = surge.valve();
        return figure(main.length()) + " m of " + figure(main.bore() / Si.MILLIMETRE) + " mm main, roughness "
                + figure(main.roughness() / Si.MILLIMETRE)
                + " mm, under " + figure(main.head()) + " m of head · from " + figure(valve.initialFlow() / Si.LITRE)
                + " L/s, the valve "
                + (valve.coefficient() == 0 ? "shuts" : "moves to " + figure(valve.coefficient()) + " m^2.5/s")
                + (valve.seconds() == 0 ? " at once" : " in " + Figures.span(valve.seconds()));
    }

    private static Page.Headline[] headlines(Surge surge) {
        String model = " (" + surge.model().label() + ")";
        return new Page.Headline[] {
            new Page.Headline(amount(surge.peak(Trace.TURBIDITY)) + " NTU", "at the valve, at most" + model),
            new Page.Headline(
                    String.format(Locale.ROOT, "%.1f to %.1f m", surge.lowestHead(), surge.highestHead()),
                    "of head, anywhere" + model),
            new Page.Headline(Figures.significant(surge.finalFlow() / Si.LITRE, 3) + " L/s", "in the end" + model),
            new Page.Headline(settling(surge), "for the flow to settle" + model)
        };
    }

    private static DomContent comparison(List<Surge> surges) {
        return new Table<>(surges)
                .text("Model", surge -> surge.model().label())
                .number("Peak flow L/s", 2, surge -> surge.peak(Trace.FLOW_MID) / Si.LITRE)
                .number("Final flow L/s", 2, surge -> surge.finalFlow() / Si.LITRE)
                .figure("Settles in", SurgePage::settling)
                .number("Lowest head m", 1, Surge::lowestHead)
                .number("Highest head m", 1, Surge::highestHead)
                .number("Peak shear Pa", 2, surge -> surge.peak(Trace.SHEAR_MID))
                .figure("Peak NTU", surge -> amount(surge.peak(Trace.TURBIDITY)))
                .figure("Released TPMU", surge -> amount(surge.balance().mobilised()))
                .figure(
                        "Mass error",
                        surge -> String.format(
                                Locale.ROOT, "%.0e", surge.balance().error()))
                .build();
    }

    private static Stream<Problem> assumptions(Surge surge) {
        SurgeOptions options = surge.options();
        WallModel wall = options.wall();
        String values = wall.values(options.startAt(0)).entrySet().stream()
                .filter(value -> Double.isFinite(value.getValue()))
                .map(value -> (wall.coefficient(value.getKey()).symbol() + " " + figure(value.getValue()) + " "
                                + wall.coefficient(value.getKey()).unit())
                        .strip())
                .collect(Collectors.joining(", "));
        return Stream.of(
                Problem.info(
                        "surge_main",
                        "The main is level and discharges to the air. Its water is at 10 °C, and clear at first and at the inlet. Waves travel at "
                                + figure(surge.main().waveSpeed()) + " m/s."),
                Problem.info(
                        "surge_wall",
                        "The wall law is " + wall.law().name().toUpperCase(Locale.ROOT) + ", with " + values + "."),
                Problem.info(
                        "surge_grid",
                        "The grid has " + options.reaches(surge.main()) + " reaches. 2-D has " + options.cylinders()
                                + " cylinders, a β of " + figure(options.beta()) + " and a turbulent Schmidt number of "
                                + figure(options.schmidt()) + "."));
    }

    private static String settling(Surge surge) {
        return surge.settlingTime().isPresent()
                ? Figures.span(surge.settlingTime().getAsDouble())
                : "not in this run";
    }

    /** To three digits, and at most four decimals. */
    private static String amount(double value) {
        return Figures.significant(Math.rint(value * 1e4) / 1e4, 3);
    }

    private static String figure(double value) {
        return Figures.significant(value, 4);
    }
}
