package org.clearmain.report.trunk;

import j2html.tags.DomContent;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.clearmain.calibration.FlowEvent;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.answer.TrunkAnswers;
import org.clearmain.report.draw.Display;
import org.clearmain.report.draw.TimeChart;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Page.Headline;
import org.clearmain.report.page.Table;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.series.Timeline;
import org.clearmain.trunk.Reach;
import org.clearmain.trunk.TrunkRun;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wall.Coefficient;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;

/** Lays out the reports of a run and of its events. */
final class RunPages {
    private RunPages() {}

    static Page run(Display display, TrunkRun run, String subject) {
        DisplayUnits units = display.units();
        Series turbidity = run.turbidityWithPeaks(List.of(Period.ALWAYS));
        Timeline timeline = turbidity.timeline();
        Period span = turbidity.known().span();
        int reaches = run.trunk().reaches().size();
        TimeChart shear = new TimeChart(timeline, span, "Shear (Pa)");
        TimeChart release = new TimeChart(timeline, span, "Released (NTU an hour)");
        for (int reach = 0; reach < reaches; reach++) {
            shear.steps("Reach " + (reach + 1), run.shear(reach), 1);
            // Each square metre of wall faces a quarter of the bore in cubic metres of water.
            release.steps(
                    "Reach " + (reach + 1),
                    run.release(reach),
                    run.trunk().reaches().get(reach).bore() / 4 / Si.HOUR);
        }
        Page page = new Page(display, "Turbidity in a main", timeline.describe(span) + " · " + subject)
                .answer(new TrunkAnswers(units).run(run))
                .headlines(
                        new Headline(
                                DisplayUnit.NTU.text(turbidity.value(turbidity.peak())),
                                "at the outlet, at " + timeline.describe(turbidity.time(turbidity.peak()))),
                        new Headline(
                                units.flow().text(run.flow().value(run.flow().peak())), "the highest flow"))
                .paragraph(Plainly.release(run.released(), TrunkAnswers.LIMIT, units))
                .section("Turbidity")
                .chart(
                        new TimeChart(timeline, span, "Turbidity (NTU)")
                                .line("Outlet", turbidity, 1)
                                .chart(),
                        280,
                        "At the outlet, background included.")
                .section("Shear")
                .chart(shear.chart(), 240, "The drag of the flow on the wall. Material weaker than it is eroded.")
                .section("Material on the wall");
        for (int reach = 0; reach < reaches; reach++) {
            page.chart(
                    WallChart.of(run, reach, span),
                    300,
                    (reaches == 1 ? "" : "Reach " + (reach + 1) + ": ")
                            + "Material lies on the wall in layers, each of which needs a certain shear to strip it. High flows leave the weak layers bare, and they grow back.");
        }
        return page.section("Release")
                .chart(
                        release.chart(),
                        240,
                        "The turbidity that the wall adds to the water beside it, as a mean over each step of the log.")
                .method()
                .section("The main")
                .add(reaches(run, units));
    }

    static Page events(Display display, TrunkRun run, List<FlowEvent> events, String subject) {
        DisplayUnits units = display.units();
        Timeline timeline = run.flow().timeline();
        Period span = run.flow().known().span();
        TimeChart shear = new TimeChart(timeline, span, "Shear (Pa)");
        IntStream.range(0, run.trunk().reaches().size())
                .forEach(reach -> shear.steps("Reach " + (reach + 1), run.shear(reach), 1));
        events.forEach(event -> shear.shade(event.period()));
        Series turbidity =
                run.turbidityWithPeaks(events.stream().map(FlowEvent::period).toList());
        return new Page(display, "Events in a flow log", timeline.describe(span) + " · " + subject)
                .answer(new TrunkAnswers(units).events(events, turbidity))
                .section(Figures.count(events.size(), "event"))
                .chart(
                        shear.chart(),
                        300,
                        "Shear is the drag of the flow on the wall. Shaded: where it passed its recent highest, until the water had been replaced.")
                .add(new Table<>(events)
                        .text("Start", event -> timeline.describe(event.period().from()))
                        .figure("Lasts", event -> Figures.span(event.period().seconds()))
                        .amount("Peak flow", units.flow(), FlowEvent::peakFlow)
                        .amount("Peak shear", Plainly.SHEAR, FlowEvent::peakShear)
                        .amount("Recent highest", Plainly.SHEAR, FlowEvent::earlierShear)
                        .number("Rise (%)", 0, event -> 100 * event.rise())
                        .amount("Modelled turbidity", DisplayUnit.NTU, event -> turbidity.highest(event.period()))
                        .build());
    }

    private static DomContent reaches(TrunkRun run, DisplayUnits units) {
        List<Reach> reaches = run.trunk().reaches();
        Table<Integer> table = new Table<>(
                        IntStream.range(0, reaches.size()).boxed().toList())
                .number("Reach", 0, reach -> reach + 1)
                .amount(
                        "Length",
                        units.length().withDigits(4),
                        reach -> reaches.get(reach).length())
                .figure(
                        units.bore().heading("Bore"),
                        reach -> units.bore().figure(reaches.get(reach).bore()))
                .text("Law", reach -> run.trunk().model().law().name().toUpperCase(Locale.ROOT));
        for (Coefficient coefficient : run.trunk().model().law().coefficients()) {
            boolean varies = coefficient.kind() == Coefficient.Kind.REGROWTH
                    && run.trunk().accumulation().isPresent();
            if (varies || run.coefficients(0).containsKey(coefficient.name())) {
                table.figure(
                        Plainly.coefficient(coefficient),
                        reach -> varies
                                ? "varies"
                                : FitPages.value(run.coefficients(reach).getOrDefault(coefficient.name(), Double.NaN)));
            }
        }
        return table.build();
    }
}
