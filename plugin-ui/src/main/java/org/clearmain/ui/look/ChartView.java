package org.clearmain.ui.look;

import java.awt.Dimension;
import java.awt.Font;
import java.text.NumberFormat;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.clearmain.report.draw.Charts;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Marker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;

/** One of the report's charts, in the window's font and theme. Dragging zooms it, and dragging back resets it. */
@SuppressWarnings("serial")
public final class ChartView extends ChartPanel {
    private static final int[] ON_DARK = {0x56b4e9, 0xf0904a, 0x35c39a};

    public ChartView(String title, JFreeChart chart) {
        // Unbuffered and never scaled, so that it is sharp on a dense screen.
        super(
                chart,
                Look.px(280),
                Look.px(190),
                0,
                0,
                Integer.MAX_VALUE,
                Integer.MAX_VALUE,
                false,
                false,
                true,
                false,
                false,
                true,
                false);
        Controls.named(title, this);
        setMinimumSize(new Dimension(0, Look.px(120)));
        chart.setTitle(new TextTitle(title));
        chart.getTitle().setHorizontalAlignment(HorizontalAlignment.LEFT);
        chart.getTitle().setPadding(0, Look.px(8), Look.px(4), 0);
        for (ValueAxis axis :
                List.of(chart.getXYPlot().getDomainAxis(), chart.getXYPlot().getRangeAxis())) {
            if (axis instanceof NumberAxis numbers) {
                numbers.setNumberFormatOverride(null);
                numbers.setStandardTickUnits(ticks());
            }
        }
        leaveRoomAboveLevels(chart.getXYPlot());
        dress(chart);
        addPropertyChangeListener("UI", change -> dress(chart));
    }

    /** A level's label needs a greater share of a low chart than of a report's. */
    private static void leaveRoomAboveLevels(XYPlot plot) {
        Collection<?> levels = plot.getRangeMarkers(org.jfree.chart.ui.Layer.FOREGROUND);
        ValueAxis axis = plot.getRangeAxis();
        Stream.ofNullable(levels)
                .flatMap(Collection::stream)
                .map(ValueMarker.class::cast)
                .forEach(level -> axis.setUpperBound(Math.max(axis.getUpperBound(), 1.25 * level.getValue())));
    }

    /** Each has only the decimals that it needs, since an axis spaces its ticks by the widest label that it might write. */
    private static TickUnits ticks() {
        TickUnits ticks = new TickUnits();
        for (int power = -9; power <= 12; power++) {
            NumberFormat format = NumberFormat.getInstance(Locale.ROOT);
            format.setMaximumFractionDigits(Math.max(0, -power));
            for (int step : new int[] {1, 2, 5}) {
                ticks.add(new NumberTickUnit(step * Math.pow(10, power), format));
            }
        }
        return ticks;
    }

    private static void dress(JFreeChart chart) {
        Font small = Look.font(Font.PLAIN, 11);
        chart.setBackgroundPaint(Look.paper());
        chart.setPadding(new RectangleInsets(Look.px(6), 0, 0, Look.px(8)));
        chart.getTitle().setFont(Look.font(Font.BOLD, 12));
        chart.getTitle().setPaint(Look.ink());
        chart.getLegend().setItemFont(small);
        chart.getLegend().setItemPaint(Look.ink());
        chart.getLegend().setBackgroundPaint(Look.paper());
        XYPlot plot = chart.getXYPlot();
        plot.getDomainAxis().setTickLabelInsets(new RectangleInsets(2, Look.px(8), 2, Look.px(8)));
        plot.setBackgroundPaint(Look.paper());
        plot.setOutlinePaint(Look.rule());
        plot.setDomainGridlinePaint(Look.rule());
        plot.setRangeGridlinePaint(Look.rule());
        for (int series = 0; series < ON_DARK.length; series++) {
            plot.getRenderer()
                    .setSeriesPaint(
                            series, Look.either(Charts.COLOURS.get(series).getRGB(), ON_DARK[series]));
        }
        for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
            axis.setLabelFont(small);
            axis.setTickLabelFont(small);
            axis.setLabelPaint(Look.soft());
            axis.setTickLabelPaint(Look.soft());
            axis.setAxisLinePaint(Look.rule());
            axis.setTickMarkPaint(Look.rule());
        }
        org.jfree.chart.ui.Layer front = org.jfree.chart.ui.Layer.FOREGROUND;
        Collection<?> upright = plot.getDomainMarkers(front);
        Collection<?> level = plot.getRangeMarkers(front);
        Stream.concat(Stream.ofNullable(upright), Stream.ofNullable(level))
                .flatMap(Collection::stream)
                .map(Marker.class::cast)
                .forEach(marker -> {
                    marker.setLabelFont(small);
                    marker.setLabelPaint(Look.ink());
                    marker.setPaint(Look.soft());
                });
    }
}
