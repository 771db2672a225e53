package org.clearmain.report.sediment;

import j2html.tags.DomContent;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.clearmain.gis.SedimentMap;
import org.clearmain.gis.stretch.Stretch;
import org.clearmain.gis.stretch.Stretches;
import org.clearmain.report.SedimentReport;
import org.clearmain.report.draw.Display;
import org.clearmain.report.page.MapFigure;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Subject;
import org.clearmain.report.page.Table;
import org.clearmain.sediment.LinkSediment;
import org.clearmain.sediment.PipeSediment;
import org.clearmain.sediment.Regime;
import org.clearmain.sediment.SedimentAssessment;
import org.clearmain.sediment.SedimentBalance;
import org.clearmain.sediment.SedimentOptions;
import org.clearmain.units.Figures;
import org.osgi.service.component.annotations.Component;

/** Lays out the sediment report. */
@Component
public final class SedimentPage implements SedimentReport {
    private static final int TOP = 20;
    private static final double GRAM = 1e-3;

    private final Display display;

    public SedimentPage() {
        this(Display.METRIC);
    }

    public SedimentPage(Display display) {
        this.display = display;
    }

    @Override
    public String html(SedimentMap map) {
        SedimentAssessment result = map.assessment();
        SedimentOptions options = result.options();
        String days = Figures.count(options.days(), "day");
        String particle = options.classes().get(0).particle().describe();
        List<Stretch> top = Stretches.ofPipes(
                        map.study(), result.ranked().stream().map(PipeSediment::pipe))
                .limit(TOP)
                .toList();
        SizeClasses classes = new SizeClasses(result);
        Page page = new Page("Sediment", days + " from clean pipes · " + Subject.of(map.study(), map.asOf()))
                .headlines(headlines(result))
                .resting(map.study())
                .note(
                        "This model has had no field validation, and the load of particles is assumed unless you measured it. Use the deposits to compare pipes, not as weights.")
                .section("What the daily peak does")
                .add(new MapFigure(map.regimes()).build("For particles of " + particle + "."))
                .section("Where particles gather")
                .add(pinned(map, top)
                        .build("What lies in each main after " + days
                                + ", of all size classes. Numbers mark the stretches listed below."));
        if (!top.isEmpty()) {
            page.section("Stretches with most deposit")
                    .paragraph("Ranked by deposit for each metre in the worst main of each, whose figures these are."
                            + " Hours are those of a mean day, for particles of "
                            + particle + ".")
                    .add(topTable(map, top));
        }
        page.section("Size classes")
                .add(classes.table())
                .chart(classes.growth(), 280, "What lies in the whole network at the end of each day.");
        classes.profiles()
                .ifPresent(
                        chart -> page.chart(
                                chart,
                                280,
                                "Rouse's profile across the bore, at the peak of the median main among those that never lift these particles."));
        return page.section("Where the particles went")
                .add(balance(result.balance()))
                .problems(map.problems())
                .render();
    }

    private static Page.Headline[] headlines(SedimentAssessment result) {
        Function<Predicate<PipeSediment>, String> length = test -> Figures.kilometres(result.pipes().stream()
                .filter(main -> main.slowest().isPresent())
                .filter(test)
                .mapToDouble(PipeSediment::length)
                .sum());
        long assessed = result.pipes().stream()
                .filter(main -> main.slowest().isPresent())
                .count();
        return new Page.Headline[] {
            new Page.Headline(
                    length.apply(main -> true),
                    String.format(
                            Locale.ROOT,
                            "assessed: %,d of %s",
                            assessed,
                            Figures.count(result.pipes().size(), "main"))),
            new Page.Headline(
                    length.apply(PipeSediment::isSelfCleaning),
                    "self-cleaning: " + Figures.significant(result.options().selfCleaning(), 3) + " m/s every day"),
            new Page.Headline(
                    length.apply(main -> slowest(main).atPeak(0).regime() == Regime.SETTLING),
                    "where particles never move"),
            new Page.Headline(
                    Figures.significant(result.balance().deposited(), 3) + " kg",
                    "deposited, of " + Figures.significant(result.balance().entered(), 3) + " kg that entered")
        };
    }

    private static MapFigure pinned(SedimentMap map, List<Stretch> top) {
        MapFigure figure = new MapFigure(map.deposits());
        for (Stretch stretch : top) {
            map.study()
                    .inventory()
                    .geometry(stretch.mains().get(0))
                    .ifPresent(line -> figure.pin(Integer.toString(top.indexOf(stretch) + 1), line));
        }
        return figure;
    }

    private static DomContent topTable(SedimentMap map, List<Stretch> top) {
        Function<Stretch, Stream<PipeSediment>> mains =
                stretch -> stretch.mains().stream().map(map.assessment().pipes()::get);
        Function<Stretch, PipeSediment> worst =
                mains.andThen(all -> all.findFirst().orElseThrow());
        Table<Stretch> table = new Table<>(top)
                .number("No.", 0, stretch -> top.indexOf(stretch) + 1)
                .text("Stretch", stretch -> stretch.describe(map.study()))
                .number(
                        "Length m",
                        0,
                        stretch -> mains.apply(stretch)
                                .mapToDouble(PipeSediment::length)
                                .sum())
                .number(
                        "Peak m/s",
                        3,
                        stretch -> slowest(worst.apply(stretch)).atPeak(0).velocity())
                .text(
                        "At the peak",
                        stretch ->
                                slowest(worst.apply(stretch)).atPeak(0).regime().label());
        for (Regime regime : Regime.values()) {
            table.number(
                    regime.label() + " h",
                    1,
                    stretch -> slowest(worst.apply(stretch)).hours(0, regime));
        }
        return table.figure(
                        "Deposit g/m",
                        stretch -> Figures.significant(
                                worst.apply(stretch).deposit().orElseThrow() / GRAM, 3))
                .figure(
                        "Whole stretch, g",
                        stretch -> Figures.significant(
                                mains.apply(stretch)
                                                .mapToDouble(main -> main.mass().orElseThrow())
                                                .sum()
                                        / GRAM,
                                3))
                .build();
    }

    private static DomContent balance(SedimentBalance balance) {
        return new Table<>(List.of(balance))
                .figure("Entered kg", all -> Figures.significant(all.entered(), 4))
                .figure("Left with the water kg", all -> Figures.significant(all.withdrawn(), 4))
                .figure("Still in the water kg", all -> Figures.significant(all.suspended(), 4))
                .figure("Deposited kg", all -> Figures.significant(all.deposited(), 4))
                .figure("Share not accounted for", all -> String.format(Locale.ROOT, "%.0e", all.error()))
                .build();
    }

    private static LinkSediment slowest(PipeSediment main) {
        return main.slowest().orElseThrow();
    }
}
