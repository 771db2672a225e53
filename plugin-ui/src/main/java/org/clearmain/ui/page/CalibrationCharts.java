package org.clearmain.ui.page;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.clearmain.calibration.Calibration;
import org.clearmain.calibration.Fit;
import org.clearmain.calibration.LogFault;
import org.clearmain.report.draw.FitCharts;
import org.clearmain.series.Timeline;
import org.clearmain.ui.look.ChartView;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Grid;
import org.clearmain.ui.look.Look;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.RectangleInsets;

/** Observed against predicted turbidity: through the whole log, and close up for any one event. */
final class CalibrationCharts {
    private CalibrationCharts() {}

    static JComponent of(Calibration calibration) {
        ChartView whole = view("The whole log", FitCharts.whole(calibration));
        List<Fit> events = calibration.events();
        if (events.isEmpty()) {
            return whole;
        }
        Timeline timeline = calibration.observed().timeline();
        JPanel closeUp = new JPanel(new BorderLayout());
        IntConsumer show = row -> {
            closeUp.removeAll();
            closeUp.add(view("Event " + (row + 1), FitCharts.event(calibration, events.get(row))));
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
                                        "Fit", row -> events.get(row).nse())));
        int greatest = events.indexOf(Collections.max(events, Comparator.comparingDouble(Fit::observedPeak)));
        table.onSelect(show).select(greatest);
        show.accept(greatest);
        return Controls.abreast(whole, closeUp, table.view());
    }

    /** The log as it came, beside its faults. With none of those, there is room for a close look at the drift. */
    static JComponent faults(Calibration calibration) {
        Timeline timeline = calibration.observed().timeline();
        List<LogFault> faults = calibration.faults();
        List<JComponent> views = new ArrayList<>(List.of(view("The log as it came", FitCharts.faults(calibration))));
        if (faults.isEmpty()) {
            calibration.background().ifPresent(drift -> views.add(view("The background", FitCharts.background(drift))));
        } else {
            views.add(new Grid("Faults in the log")
                    .fill(
                            faults.size(),
                            List.of(
                                    Grid.Heading.text(
                                            "Fault",
                                            160,
                                            row -> faults.get(row).kind().label()),
                                    Grid.Heading.text(
                                            "From",
                                            140,
                                            row -> timeline.describe(
                                                    faults.get(row).period().from())),
                                    Grid.Heading.number(
                                            "NTU", row -> faults.get(row).ntu())))
                    .view());
        }
        return Controls.abreast(views.toArray(JComponent[]::new));
    }

    /** The report's margins suit a page. Here the last date needs the room more than the values do. */
    private static ChartView view(String title, JFreeChart chart) {
        chart.getXYPlot().setFixedRangeAxisSpace(null);
        chart.getXYPlot().setInsets(new RectangleInsets(Look.px(4), Look.px(4), Look.px(4), Look.px(30)));
        return new ChartView(title, chart);
    }
}
