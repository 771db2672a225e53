package org.clearmain.report.learning.internal;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.clearmain.learning.Learning;
import org.clearmain.report.draw.Charts;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/** Predicted turbidity against measured, on logarithmic axes. */
final class AgreementChart {
    /** NTU: anything less is drawn here, since the axes have no 0. */
    private static final double LEAST = 0.05;

    private AgreementChart() {}

    static JFreeChart of(List<Learning.Check> checks) {
        double[] measured = values(checks, check -> check.reading().ntu());
        double[] before = values(checks, Learning.Check::before);
        double[] after = values(checks, Learning.Check::after);
        DoubleSummaryStatistics all = Stream.of(measured, before, after)
                .flatMapToDouble(Arrays::stream)
                .summaryStatistics();
        double[] ends = {all.getMin() / 2, all.getMax() * 2};
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries("After, with its own test left out", new double[][] {measured, after});
        data.addSeries("Before", new double[][] {measured, before});
        data.addSeries("Perfect", new double[][] {ends, ends});
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        JFreeChart chart = Charts.styled(new JFreeChart(new XYPlot(
                data, axis("Measured rise above background, NTU", ends), axis("Predicted rise, NTU", ends), renderer)));
        renderer.setSeriesShape(0, new Ellipse2D.Double(-4, -4, 8, 8));
        renderer.setSeriesShape(1, new Ellipse2D.Double(-4, -4, 8, 8));
        renderer.setSeriesShapesFilled(1, false);
        renderer.setSeriesShapesVisible(2, false);
        renderer.setSeriesLinesVisible(2, true);
        renderer.setSeriesPaint(2, Color.GRAY);
        return chart;
    }

    private static double[] values(List<Learning.Check> checks, ToDoubleFunction<Learning.Check> ntu) {
        return checks.stream()
                .mapToDouble(check -> Math.max(LEAST, ntu.applyAsDouble(check)))
                .toArray();
    }

    private static LogAxis axis(String label, double[] ends) {
        LogAxis axis = new LogAxis(label);
        axis.setTickUnit(new NumberTickUnit(1, Charts.axis(label).getNumberFormatOverride(), 9));
        axis.setNumberFormatOverride(Charts.axis(label).getNumberFormatOverride());
        axis.setMinorTickMarksVisible(true);
        axis.setRange(
                0.9 * Math.pow(10, Math.floor(Math.log10(ends[0]))),
                1.1 * Math.pow(10, Math.ceil(Math.log10(ends[1]))));
        return axis;
    }
}
