package org.clearmain.report.draw;

import org.clearmain.calibration.Calibration;
import org.clearmain.calibration.Fit;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.units.Si;
import org.jfree.chart.JFreeChart;

/** A calibration's observed turbidity against its predicted, for the report and the window alike. */
public final class FitCharts {
    private FitCharts() {}

    /** The whole log, with any period that was predicted and not fitted shaded. */
    public static JFreeChart whole(Calibration calibration) {
        TimeChart chart = compared(calibration, calibration.observed().span());
        calibration.test().ifPresent(test -> chart.shade(test.period()));
        return chart.chart();
    }

    /** The readings as they were logged, with each fault shaded, over any background that was found to drift. */
    public static JFreeChart faults(Calibration calibration) {
        Series logged = calibration.logged().known();
        TimeChart chart =
                new TimeChart(logged.timeline(), logged.span(), "Turbidity (NTU)").dots("As logged", logged, 1);
        calibration.background().ifPresent(background -> chart.line("Background", background, 1));
        calibration.faults().forEach(fault -> chart.shade(fault.period()));
        return chart.chart();
    }

    /** The background alone, since beside the events its drift is too small to see. */
    public static JFreeChart background(Series background) {
        return new TimeChart(background.timeline(), background.span(), "Background (NTU)")
                .line("Background", background, 1)
                .chart();
    }

    /** One event, with a little before and after. */
    public static JFreeChart event(Calibration calibration, Fit event) {
        Period period = event.period();
        double margin = Math.max(Si.MINUTE, period.seconds() / 8);
        return compared(calibration, new Period(period.from() - margin, period.to() + margin))
                .chart();
    }

    private static TimeChart compared(Calibration calibration, Period period) {
        return new TimeChart(calibration.observed().timeline(), period, "Turbidity (NTU)")
                .dots("Observed", calibration.observed(), 1)
                .line("Predicted", calibration.predicted(), 1);
    }
}
