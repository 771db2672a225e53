package org.clearmain.report.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Paint;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.StandardChartTheme;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;

/** Charts in one plain look, whose colours are Okabe and Ito's, for colour-blind readers. */
public final class Charts {
    public static final List<Color> COLOURS = IntStream.of(
                    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x555555)
            .mapToObj(Color::new)
            .toList();

    private static final Color INK = new Color(0x1c2733);
    private static final Color RULE = new Color(0xdde3e9);
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

    private Charts() {}

    /** A chart with no lines yet. Labels give their units. */
    public static JFreeChart lines(String xLabel, String yLabel) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        NumberAxis x = axis(xLabel);
        x.setAutoRangeIncludesZero(false);
        x.setLowerMargin(0);
        x.setUpperMargin(0);
        JFreeChart chart =
                styled(new JFreeChart(null, FONT, new XYPlot(new DefaultXYDataset(), x, axis(yLabel), renderer), true));
        chart.getLegend().setVisible(false);
        return chart;
    }

    /** Adds a line to a chart from {@link #lines}. The legend shows once there are two. */
    public static JFreeChart add(JFreeChart chart, String name, double[] x, double[] y) {
        DefaultXYDataset data = (DefaultXYDataset) chart.getXYPlot().getDataset();
        data.addSeries(name, new double[][] {x, y});
        chart.getXYPlot()
                .getRenderer()
                .setSeriesStroke(
                        data.getSeriesCount() - 1,
                        new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        chart.getLegend().setVisible(data.getSeriesCount() > 1);
        return chart;
    }

    /** Draws a dashed, labelled line across a chart, such as a limit, and keeps it in view. */
    public static JFreeChart level(JFreeChart chart, String label, double y) {
        ValueMarker marker = new ValueMarker(
                y,
                Color.GRAY,
                new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {5, 4}, 0));
        marker.setLabel(label);
        marker.setLabelFont(FONT);
        marker.setLabelPaint(Color.GRAY);
        marker.setLabelBackgroundColor(new Color(0, true));
        marker.setLabelAnchor(RectangleAnchor.TOP_RIGHT);
        marker.setLabelTextAnchor(TextAnchor.BOTTOM_RIGHT);
        chart.getXYPlot().addRangeMarker(marker);
        ValueAxis axis = chart.getXYPlot().getRangeAxis();
        axis.setUpperBound(Math.max(axis.getUpperBound(), 1.12 * y));
        return chart;
    }

    /** Draws a labelled line up a chart, and gives it so that it can be moved. */
    public static ValueMarker mark(JFreeChart chart, String label, double x) {
        ValueMarker marker = new ValueMarker(x, Color.GRAY, new BasicStroke(1));
        marker.setLabel(label);
        marker.setLabelBackgroundColor(new Color(0, true));
        boolean right = x > chart.getXYPlot().getDomainAxis().getRange().getCentralValue();
        marker.setLabelAnchor(right ? RectangleAnchor.TOP_LEFT : RectangleAnchor.TOP_RIGHT);
        marker.setLabelTextAnchor(right ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
        chart.getXYPlot().addDomainMarker(marker);
        return marker;
    }

    /** Values in another unit, whose size is given in theirs. */
    public static double[] in(double unit, double[] values) {
        return Arrays.stream(values).map(value -> value / unit).toArray();
    }

    /** An axis whose numbers are the same in every locale. */
    public static NumberAxis axis(String label) {
        NumberAxis axis = new NumberAxis(label);
        axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ENGLISH));
        // The standard ticks stop at three decimals, and would label a small range 0, 0, 0.
        axis.setNumberFormatOverride(
                new DecimalFormat("#,##0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    /** Gives any chart the look. */
    public static JFreeChart styled(JFreeChart chart) {
        StandardChartTheme theme = new StandardChartTheme("Clearmain");
        theme.setRegularFont(FONT);
        theme.setLargeFont(FONT);
        theme.setExtraLargeFont(FONT.deriveFont(Font.BOLD, 15));
        theme.setPlotBackgroundPaint(Color.WHITE);
        theme.setPlotOutlinePaint(RULE);
        theme.setDomainGridlinePaint(RULE);
        theme.setRangeGridlinePaint(RULE);
        theme.setAxisLabelPaint(INK);
        theme.setTickLabelPaint(INK);
        theme.setAxisOffset(RectangleInsets.ZERO_INSETS);
        theme.setDrawingSupplier(new DefaultDrawingSupplier(
                COLOURS.toArray(Paint[]::new),
                DefaultDrawingSupplier.DEFAULT_OUTLINE_PAINT_SEQUENCE,
                DefaultDrawingSupplier.DEFAULT_STROKE_SEQUENCE,
                DefaultDrawingSupplier.DEFAULT_OUTLINE_STROKE_SEQUENCE,
                DefaultDrawingSupplier.DEFAULT_SHAPE_SEQUENCE));
        theme.apply(chart);
        chart.setPadding(new RectangleInsets(6, 0, 0, 14));
        return chart;
    }
}
