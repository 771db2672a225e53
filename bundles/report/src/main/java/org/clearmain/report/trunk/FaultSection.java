package org.clearmain.report.trunk;

import org.clearmain.calibration.Calibration;
import org.clearmain.report.draw.FitCharts;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Table;
import org.clearmain.series.Timeline;
import org.clearmain.units.Figures;

/** The part of a calibration's report that shows what was wrong with its logs. A clean log has none. */
final class FaultSection {
    private FaultSection() {}

    static void addTo(Page page, Calibration calibration) {
        if (calibration.faults().isEmpty() && calibration.background().isEmpty()) {
            return;
        }
        Timeline timeline = calibration.observed().timeline();
        page.section("Faults in the logs")
                .paragraph(
                        "Readings that were left out count in no measure of fit. Check each fault against the site's records.")
                .chart(
                        FitCharts.faults(calibration),
                        260,
                        "Turbidity at the outlet as it was logged, with any faults shaded.");
        calibration
                .background()
                .ifPresent(
                        background -> page.chart(
                                FitCharts.background(background),
                                190,
                                "The background, taken from the readings between events. The share explained is of the turbidity above it."));
        if (calibration.upstreamOffset() != 0) {
            page.paragraph("The upstream sensor's offset from the outlet's is "
                    + Figures.significant(calibration.upstreamOffset(), 2)
                    + " NTU, which is taken off with the background.");
        }
        if (!calibration.faults().isEmpty()) {
            page.add(new Table<>(calibration.faults())
                    .text("Fault", fault -> fault.kind().label())
                    .text("Period", fault -> timeline.describe(fault.period()))
                    .number("NTU", 2, fault -> fault.ntu())
                    .text("It was", fault -> fault.kind().remedy())
                    .build());
        }
    }
}
