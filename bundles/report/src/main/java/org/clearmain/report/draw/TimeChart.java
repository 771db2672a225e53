package org.clearmain.report.draw;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.text.SimpleDateFormat;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.series.Timeline;
import org.clearmain.units.Si;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.DateTickUnit;
import org.jfree.chart.axis.DateTickUnitType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;

/** A chart of series over one period. All such charts put their time axes in the same place, so they can be read together. */
public final class TimeChart {
    /** A longer series is cut to the least and greatest value in each of this many columns, so that no peak is lost. */
    private static final int COLUMNS = 1500;

    private static final int AXIS_WIDTH = 72;
    private static final Color SHADE = new Color(0x55e69f00, true);
    private static final TimeZone AS_WRITTEN = TimeZone.getTimeZone("UTC");

    private final Timeline timeline;
    private final Period period;
    private final double unit;
    private final JFreeChart chart;

    public TimeChart(Timeline timeline, Period period, String label) {
        this.timeline = timeline;
        this.period = period;
        unit = period.seconds() > 4 * Si.DAY ? Si.DAY : period.seconds() > 4 * Si.HOUR ? Si.HOUR : Si.MINUTE;
        chart = Charts.lines(unit == Si.DAY ? "Days" : unit == Si.HOUR ? "Hours" : "Minutes", label);
        XYPlot plot = chart.getXYPlot();
        if (timeline.isDated()) {
            plot.setDomainAxis(dateAxis(plot.getDomainAxis()));
        }
        plot.getDomainAxis().setRange(x(period.from()), Math.max(x(period.to()), x(period.from() + 1)));
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        AxisSpace space = new AxisSpace();
        space.setLeft(AXIS_WIDTH);
        plot.setFixedRangeAxisSpace(space);
    }

    /** Adds a series of instants, in a unit of so much of its own. */
    public TimeChart line(String name, Series series, double size) {
        return add(name, series, size, false);
    }

    /** Adds a series whose values hold until the next. */
    public TimeChart steps(String name, Series series, double size) {
        return add(name, series, size, true);
    }

    /** Adds readings: as dots, unless they are too many to tell apart. */
    public TimeChart dots(String name, Series series, double size) {
        line(name, series, size);
        int index = chart.getXYPlot().getSeriesCount() - 1;
        int readings = series.indexAt(period.to()) - series.indexAt(period.from());
        if (readings <= COLUMNS / 2) {
            double radius = readings > COLUMNS / 10 ? 1.3 : 2.2;
            XYLineAndShapeRenderer renderer =
                    (XYLineAndShapeRenderer) chart.getXYPlot().getRenderer();
            renderer.setSeriesLinesVisible(index, false);
            renderer.setSeriesShapesVisible(index, true);
            renderer.setSeriesShape(index, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        }
        return this;
    }

    /** Shades a period, widely enough to be seen. */
    public TimeChart shade(Period shaded) {
        double end = Math.max(shaded.to(), shaded.from() + period.seconds() / 500);
        IntervalMarker marker = new IntervalMarker(x(shaded.from()), x(end), SHADE);
        marker.setOutlinePaint(null);
        chart.getXYPlot().addDomainMarker(marker, Layer.BACKGROUND);
        return this;
    }

    public JFreeChart chart() {
        return chart;
    }

    /** Where a time stands on the axis. */
    public double x(double time) {
        return timeline.isDated() ? 1000 * Timeline.CLOCK.time(timeline.local(time)) : time / unit;
    }

    private TimeChart add(String name, Series series, double size, boolean holds) {
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        int[] rows = shown(series);
        for (int i = 0; i < rows.length; i++) {
            double time = series.time(rows[i]);
            double next = i + 1 < rows.length ? series.time(rows[i + 1]) : time;
            boolean isBroken = series.gaps().stream().anyMatch(gap -> gap.from() > time && gap.from() < next);
            xs.add(x(time)).add(x(holds && !isBroken ? next : time));
            ys.add(series.value(rows[i]) / size).add(isBroken ? Double.NaN : series.value(rows[i]) / size);
        }
        Charts.add(chart, name, xs.build().toArray(), ys.build().toArray());
        return this;
    }

    private int[] shown(Series series) {
        int first = Math.max(0, series.indexAt(period.from()));
        int end = Math.min(series.size(), series.indexAt(Math.nextDown(period.to())) + 2);
        int stride = Math.max(1, (end - first) / COLUMNS);
        Comparator<Integer> byValue = Comparator.comparingDouble(series::value);
        return IntStream.iterate(first, row -> row < end, row -> row + stride)
                .flatMap(from -> {
                    List<Integer> column = IntStream.range(from, Math.min(end, from + stride))
                            .filter(row -> !Double.isNaN(series.value(row)))
                            .boxed()
                            .toList();
                    return column.isEmpty()
                            ? IntStream.of(from)
                            : IntStream.of(Collections.min(column, byValue), Collections.max(column, byValue))
                                    .sorted()
                                    .distinct();
                })
                .toArray();
    }

    private DateAxis dateAxis(ValueAxis styled) {
        DateAxis axis = new DateAxis(null, AS_WRITTEN, Locale.ENGLISH);
        axis.setTickLabelFont(styled.getTickLabelFont());
        axis.setTickLabelPaint(styled.getTickLabelPaint());
        SimpleDateFormat format = new SimpleDateFormat(
                period.seconds() > 300 * Si.DAY
                        ? "MMM yyyy"
                        : period.seconds() > 10 * Si.DAY
                                ? "d MMM yyyy"
                                : period.seconds() > Si.DAY / 2 ? "d MMM HH:mm" : "HH:mm",
                Locale.ENGLISH);
        format.setTimeZone(AS_WRITTEN);
        axis.setDateFormatOverride(format);
        if (period.seconds() > 300 * Si.DAY) {
            axis.setTickUnit(
                    new DateTickUnit(DateTickUnitType.MONTH, (int) Math.ceil(period.seconds() / Si.YEAR / 1.05)));
        } else if (period.seconds() < 30 * Si.MINUTE) {
            format.applyPattern("HH:mm:ss");
        }
        return axis;
    }
}
