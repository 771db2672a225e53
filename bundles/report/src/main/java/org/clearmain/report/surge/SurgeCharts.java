package org.clearmain.report.surge;

import java.awt.BasicStroke;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.clearmain.report.draw.Charts;
import org.clearmain.surge.FlowModel;
import org.clearmain.surge.Surge;
import org.clearmain.surge.Surge.Envelope;
import org.clearmain.surge.Surge.Trace;
import org.clearmain.units.Si;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;

/** Charts with a line for each flow model, which keeps its colour throughout. */
final class SurgeCharts {
    // Waves are shown for at least so many periods beyond the valve's movement, and so many once it is shut.
    private static final double FEWEST_PERIODS = 2;

    private static final double SHUT_PERIODS = 8;

    /** In NTU: about the least that an instrument can tell. */
    private static final double LEAST_SCALE = 0.01;

    private static final BasicStroke DASHED =
            new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 5}, 0);

    private final List<Surge> surges;
    private final DisplayUnits units;

    SurgeCharts(List<Surge> surges, DisplayUnits units) {
        this.units = units;
        this.surges = surges;
    }

    JFreeChart turbidity() {
        JFreeChart chart = until(surges.get(0).options().duration(), Trace.TURBIDITY, "Turbidity", DisplayUnit.NTU);
        ValueAxis axis = chart.getXYPlot().getRangeAxis();
        axis.setRange(0, Math.max(LEAST_SCALE, axis.getUpperBound()));
        return chart;
    }

    /** While the flow is still changing. */
    JFreeChart early(Trace trace, String label, DisplayUnit unit) {
        Surge first = surges.get(0);
        double period = first.main().wavePeriod();
        double moving = first.valve().seconds();
        // A shut valve rings on for long, and its waves would merge into a band.
        double settled = first.valve().coefficient() == 0
                ? moving + SHUT_PERIODS * period
                : 1.3
                        * surges.stream()
                                .mapToDouble(surge -> surge.settlingTime()
                                        .orElse(first.options().duration()))
                                .max()
                                .orElseThrow();
        return until(Math.max(settled, moving + FEWEST_PERIODS * period), trace, label, unit);
    }

    /** A model's envelopes share its colour. */
    JFreeChart along(String label, DisplayUnit unit, Envelope... envelopes) {
        JFreeChart chart = Charts.lines(units.length().heading("Distance from the reservoir"), unit.heading(label));
        for (Surge surge : surges) {
            // A NaN lifts the pen between envelopes.
            double[] x = Arrays.stream(envelopes)
                    .flatMapToDouble(
                            envelope -> DoubleStream.concat(Arrays.stream(surge.distances()), DoubleStream.of(0)))
                    .toArray();
            double[] y = Arrays.stream(envelopes)
                    .flatMapToDouble(envelope ->
                            DoubleStream.concat(Arrays.stream(surge.envelope(envelope)), DoubleStream.of(Double.NaN)))
                    .toArray();
            add(chart, surge, units.length().of(x), unit.of(y));
        }
        return chart;
    }

    private JFreeChart until(double end, Trace trace, String label, DisplayUnit unit) {
        boolean minutes = Math.min(end, surges.get(0).options().duration()) > 10 * Si.MINUTE;
        JFreeChart chart = Charts.lines(minutes ? "Time (min)" : "Time (s)", unit.heading(label));
        for (Surge surge : surges) {
            double[] times = Arrays.stream(surge.times())
                    .takeWhile(time -> time <= end)
                    .map(time -> minutes ? time / Si.MINUTE : time)
                    .toArray();
            add(
                    chart,
                    surge,
                    times,
                    Arrays.stream(surge.trace(trace), 0, times.length)
                            .map(unit::of)
                            .toArray());
        }
        return chart;
    }

    private static void add(JFreeChart chart, Surge surge, double[] x, double[] y) {
        Charts.add(chart, surge.model().label(), x, y);
        int colour =
                switch (surge.model()) {
                    case STEADY -> 2;
                    case ONE_DIMENSIONAL -> 0;
                    case TWO_DIMENSIONAL -> 1;
                };
        XYPlot plot = chart.getXYPlot();
        plot.getRenderer().setSeriesPaint(plot.getSeriesCount() - 1, Charts.COLOURS.get(colour));
        if (surge.model() == FlowModel.STEADY) {
            // It often lies right on the 1-D line.
            plot.getRenderer().setSeriesStroke(plot.getSeriesCount() - 1, DASHED);
        }
    }
}
