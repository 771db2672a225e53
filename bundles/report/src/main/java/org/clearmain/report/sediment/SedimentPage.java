package org.clearmain.report.sediment;

import j2html.tags.DomContent;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.SedimentMap;
import org.clearmain.gis.stretch.Stretch;
import org.clearmain.gis.stretch.Stretches;
import org.clearmain.report.SedimentReport;
import org.clearmain.report.answer.NetworkAnswers;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.draw.Display;
import org.clearmain.report.map.MapFigure;
import org.clearmain.report.map.Overlay;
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
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;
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
        DisplayUnits units = display.units();
        SedimentAssessment result = map.assessment();
        SedimentOptions options = result.options();
        String days = Figures.count(options.days(), "day");
        String particle = units.reword(options.classes().get(0).particle().describe());
        List<Stretch> top = Stretches.ofPipes(
                        map.study(), result.ranked().stream().map(PipeSediment::pipe))
                .limit(TOP)
                .toList();
        MapFigure figure = new MapFigure(mains(map));
        SizeClasses classes = new SizeClasses(result, units);
        Page page = new Page(
                        display, "Loose sediment", days + " from clean mains · " + Subject.of(map.study(), map.asOf()))
                .answer(new NetworkAnswers(units).sediment(result, map.study(), top))
                .headlines(headlines(result))
                .resting(map.study())
                .note(
                        "This model has had no field validation, and the load of particles is assumed unless you measured it. Use the deposits to compare mains, not as weights.")
                .section("Where particles gather")
                .add(figure.build(
                        "Deposits are of all sizes of particle, after " + days + ". What the daily peak does is"
                                + " for particles of " + particle + ". Numbers mark the stretches listed below."));
        if (!top.isEmpty()) {
            page.section("Stretches with most deposit")
                    .paragraph("The figures are those of the main in each that has most for its length. Hours are those"
                            + " of an average day.")
                    .add(topTable(map, top)
                            .numbered(figure, TOP, stretch -> stretch.shapes(map.study()))
                            .build());
        }
        page.section("Sizes of particle")
                .add(classes.table())
                .chart(classes.growth(), 280, "What lies in the whole network at the end of each day.")
                .method()
                .section("Where the particles went")
                .paragraph(Plainly.balance(result.balance().error()))
                .add(balance(result.balance()));
        classes.profiles()
                .ifPresent(
                        chart -> page.section("How high they are carried")
                                .chart(
                                        chart,
                                        280,
                                        "Rouse's profile across the bore, at the peak of a typical main among those that never lift these particles."));
        return page.problems(map.problems()).render();
    }

    private Page.Headline[] headlines(SedimentAssessment result) {
        DisplayUnits units = display.units();
        Function<Predicate<PipeSediment>, String> length = test -> units.distance(NetworkAnswers.metres(result, test));
        long assessed = result.pipes().stream()
                .filter(main -> main.slowest().isPresent())
                .count();
        return new Page.Headline[] {
            new Page.Headline(
                    length.apply(main -> slowest(main).atPeak(0).regime() == Regime.SETTLING),
                    "where particles never move"),
            new Page.Headline(
                    length.apply(PipeSediment::isSelfCleaning),
                    "self-cleaning: " + units.velocity().text(result.options().selfCleaning()) + " every day"),
            new Page.Headline(
                    units.mass().withDigits(2).text(result.balance().deposited()),
                    "deposited, of "
                            + units.mass().withDigits(2).text(result.balance().entered()) + " that entered"),
            new Page.Headline(
                    length.apply(main -> true),
                    String.format(
                            Locale.ROOT,
                            "assessed: %,d of %s",
                            assessed,
                            Figures.count(result.pipes().size(), "main")))
        };
    }

    /** The layer has deposits in g/m. */
    private Overlay mains(SedimentMap map) {
        DisplayUnits units = display.units();
        DisplayUnit deposit = units.deposit();
        LayerStyle own = map.deposits().style().orElseThrow();
        List<Double> breaks =
                own.breaks().stream().map(each -> deposit.rounded(each * GRAM)).toList();
        return Overlay.ofMains(map.regimes(), map.study(), units)
                .coloured(
                        LayerStyle.ranges(own.title(), own.field(), deposit.symbol(), breaks, LayerStyle.DEPOSIT),
                        main -> deposit.of(main.number("deposit") * GRAM))
                .coloured(map.regimes().style().orElseThrow())
                .figure("Deposit", deposit, main -> main.number("deposit") * GRAM)
                .figure("Peak speed", units.velocity(), main -> main.number("v_peak"))
                .text(
                        "At the peak, particles",
                        main -> map.assessment()
                                .pipes()
                                .get(main.index())
                                .slowest()
                                .map(link -> Plainly.particles(link.atPeak(0).regime()))
                                .orElse(""));
    }

    private Table<Stretch> topTable(SedimentMap map, List<Stretch> top) {
        DisplayUnits units = display.units();
        Function<Stretch, Stream<PipeSediment>> mains =
                stretch -> stretch.mains().stream().map(map.assessment().pipes()::get);
        Function<Stretch, PipeSediment> worst =
                mains.andThen(all -> all.findFirst().orElseThrow());
        Table<Stretch> table = new Table<>(top)
                .text("Stretch", stretch -> stretch.describe(map.study(), units))
                .amount(
                        "Length",
                        units.length(),
                        stretch -> mains.apply(stretch)
                                .mapToDouble(PipeSediment::length)
                                .sum())
                .amount(
                        "Deposit",
                        units.deposit(),
                        stretch -> worst.apply(stretch).deposit().orElseThrow())
                .amount(
                        "In the whole stretch",
                        units.mass(),
                        stretch -> mains.apply(stretch)
                                .mapToDouble(main -> main.mass().orElseThrow())
                                .sum())
                .amount(
                        "Peak speed",
                        units.velocity(),
                        stretch -> slowest(worst.apply(stretch)).atPeak(0).velocity());
        for (Regime regime : Regime.values()) {
            table.number(
                    "Hours that they " + Plainly.particles(regime),
                    0,
                    stretch -> slowest(worst.apply(stretch)).hours(0, regime));
        }
        return table;
    }

    private DomContent balance(SedimentBalance balance) {
        DisplayUnit mass = display.units().mass();
        return new Table<>(List.of(balance))
                .figure("Entered", all -> mass.text(all.entered()))
                .figure("Left with the water", all -> mass.text(all.withdrawn()))
                .figure("Still in the water", all -> mass.text(all.suspended()))
                .figure("Deposited", all -> mass.text(all.deposited()))
                .build();
    }

    private static LinkSediment slowest(PipeSediment main) {
        return main.slowest().orElseThrow();
    }
}
