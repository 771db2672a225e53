package org.clearmain.ui.page;

import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.clearmain.calibration.Calibration;
import org.clearmain.calibration.Fit;
import org.clearmain.report.draw.Charts;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.series.Timeline;
import org.clearmain.ui.look.ChartView;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Grid;
import org.clearmain.ui.look.Look;
import org.clearmain.units.Si;
import org.jfree.chart.JFreeChart;

/** Observed against predicted turbidity: through the whole log, and close up for any one event. */
final class CalibrationCharts {
    private CalibrationCharts() {}

    static JComponent of(Calibration calibration) {
        ChartView whole =
                chart("The whole log", calibration, calibration.observed().span(), Si.DAY);
        List<Fit> events = calibration.events();
        if (events.isEmpty()) {
            return whole;
        }
        Timeline timeline = calibration.observed().timeline();
        JPanel closeUp = new JPanel(new BorderLayout());
        IntConsumer show = row -> {
            closeUp.removeAll();
            closeUp.add(chart("Event " + (row + 1), calibration, events.get(row).period(), Si.HOUR));
            closeUp.revalidate();
        };
        Grid table = new Grid("Events in the log")
                .fill(
                        events.size(),
                        List.of(
                                Grid.Heading.number("Event", row -> row + 1),
                                Grid.Heading.text(
                                        "From",
                                        140,
                                        row -> timeline.describe(
                                                events.get(row).period().from())),
                                Grid.Heading.number(
                                        "NSE", row -> events.get(row).nse())));
        int greatest = events.indexOf(Collections.max(events, Comparator.comparingDouble(Fit::observedPeak)));
        table.onSelect(show).select(greatest);
        show.accept(greatest);
        return Controls.abreast(whole, closeUp, table.view());
    }

    private static ChartView chart(String title, Calibration calibration, Period period, double unit) {
        Series observed = calibration.observed();
        int[] rows = IntStream.range(0, observed.size())
                .filter(row -> observed.time(row) >= period.from() && observed.time(row) <= period.to())
                .toArray();
        double[] times = Arrays.stream(rows)
                .mapToDouble(row -> (observed.time(row) - period.from()) / unit)
                .toArray();
        JFreeChart chart = Charts.lines(
                (unit == Si.DAY ? "Days from " : "Hours from ")
                        + observed.timeline().describe(period.from()),
                "NTU");
        Charts.add(
                chart,
                "Predicted",
                times,
                Arrays.stream(rows).mapToDouble(calibration.predicted()::value).toArray());
        Charts.add(
                chart,
                "Observed",
                times,
                Arrays.stream(rows).mapToDouble(observed::value).toArray());
        // A good fit would hide the observations, which are drawn beneath it.
        chart.getXYPlot().getRenderer().setSeriesStroke(1, Look.pen(Look.px(4)));
        return new ChartView(title, chart);
    }
}
