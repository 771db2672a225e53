package org.clearmain.report.sediment;

import j2html.tags.DomContent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearmain.report.answer.NetworkAnswers;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.draw.Charts;
import org.clearmain.report.page.Table;
import org.clearmain.sediment.LinkSediment;
import org.clearmain.sediment.Regime;
import org.clearmain.sediment.Sediment;
import org.clearmain.sediment.SedimentAssessment;
import org.clearmain.units.Si;
import org.clearmain.wording.DisplayUnits;
import org.jfree.chart.JFreeChart;

/** How the size classes differ. */
final class SizeClasses {
    private final SedimentAssessment result;
    private final DisplayUnits units;
    private final List<Sediment> sediments;
    private final List<Integer> classes;

    SizeClasses(SedimentAssessment result, DisplayUnits units) {
        this.units = units;
        this.result = result;
        sediments = result.options().sediments();
        classes = IntStream.range(0, sediments.size()).boxed().toList();
    }

    DomContent table() {
        Table<Integer> table = new Table<>(classes)
                .text("Particle", this::name)
                .number(
                        "Share (%)",
                        0, size -> 100 * result.options().classes().get(size).share())
                .figure(
                        "Sinks in an hour",
                        size -> units.roughness().text(sediments.get(size).settlingSpeed() * Si.HOUR));
        for (Regime regime : Regime.values()) {
            table.amount(
                    "Where they " + Plainly.particles(regime),
                    units.distance(),
                    size -> NetworkAnswers.metres(
                            result,
                            main -> main.slowest().orElseThrow().atPeak(size).regime() == regime));
        }
        return table.amount(
                        "Deposited",
                        units.mass(),
                        size -> result.balances().get(size).deposited())
                .build();
    }

    JFreeChart growth() {
        JFreeChart chart = Charts.lines("Days", units.mass().heading("Deposit"));
        double[] days = IntStream.rangeClosed(0, result.options().days())
                .asDoubleStream()
                .toArray();
        classes.forEach(size -> Charts.add(
                chart,
                numbered(size),
                days,
                Arrays.stream(days)
                        .map(day -> units.mass().of(result.deposited(size, (int) day)))
                        .toArray()));
        return chart;
    }

    /** Empty if every main lifts the first class, or stands still. */
    Optional<JFreeChart> profiles() {
        List<LinkSediment> slow = result.pipes().stream()
                .flatMap(main -> main.slowest().stream())
                .filter(link -> link.atPeak(0).shear() > 0 && link.atPeak(0).regime() != Regime.RESUSPENSION)
                .sorted(Comparator.comparingDouble(link -> link.atPeak(0).shear()))
                .toList();
        if (slow.isEmpty()) {
            return Optional.empty();
        }
        LinkSediment median = slow.get(slow.size() / 2);
        JFreeChart chart = Charts.lines(
                "Height above the bottom (% of the bore), at "
                        + units.velocity().text(median.atPeak(0).velocity()),
                "Relative concentration");
        double[] heights = IntStream.rangeClosed(5, 99).asDoubleStream().toArray();
        classes.forEach(size -> Charts.add(
                chart,
                numbered(size),
                heights,
                Arrays.stream(heights)
                        .map(height -> median.atPeak(size).concentration(height / 100))
                        .toArray()));
        return Optional.of(chart);
    }

    private String name(int size) {
        return units.reword(sediments.get(size).particle().describe());
    }

    /** A chart keeps only one line of each name. */
    private String numbered(int size) {
        return (size + 1) + ": " + name(size);
    }
}
