package org.clearmain.report.answer;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.clearmain.calibration.FlowEvent;
import org.clearmain.risk.RiskOptions;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.surge.Surge;
import org.clearmain.surge.Surge.Trace;
import org.clearmain.trunk.TrunkRun;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;

/** Of the jobs on one main. */
public record TrunkAnswers(DisplayUnits units) {
    /** NTU. These jobs take no limit of their own, so they are judged by the usual one. */
    public static final double LIMIT = RiskOptions.DEFAULT_LIMIT;

    public List<String> run(TrunkRun run) {
        Series turbidity = run.turbidityWithPeaks(List.of(Period.ALWAYS));
        double peak = turbidity.value(turbidity.peak());
        return List.of(
                "On these flows, turbidity at the outlet peaks at " + DisplayUnit.NTU.text(peak) + ", at "
                        + turbidity.timeline().describe(turbidity.time(turbidity.peak())) + ", " + againstLimit(peak),
                peak > LIMIT
                        ? "Before that flow is needed again, raise it in safe steps (clearmain condition)."
                        : "Before going above "
                                + units.flow().text(run.flow().value(run.flow().peak()))
                                + ", the highest in the log, design safe steps (clearmain condition).");
    }

    /** Takes the modelled turbidity, with each event's peak. */
    public List<String> events(List<FlowEvent> events, Series turbidity) {
        Optional<FlowEvent> worst =
                events.stream().max(Comparator.comparingDouble(event -> turbidity.highest(event.period())));
        if (worst.isEmpty()) {
            return List.of(
                    "The flow never rose far enough above its recent highest to strip the wall.",
                    "To learn what this main holds, raise its flow a little and log the turbidity.");
        }
        FlowEvent event = worst.get();
        return List.of(
                "The flow rose far enough above its recent highest to strip the wall "
                        + (events.size() == 1 ? "once." : Figures.count(events.size(), "time") + "."),
                "The worst began at "
                        + turbidity.timeline().describe(event.period().from()) + ", when "
                        + units.flow().text(event.peakFlow()) + " would have given "
                        + DisplayUnit.NTU.text(turbidity.highest(event.period())) + ".",
                "Compare the times with your complaints, or fit the model to a log of turbidity (clearmain calibrate).");
    }

    public List<String> surge(Surge surge) {
        double peak = surge.peak(Trace.TURBIDITY);
        String highest = units.pressure().text(surge.highestHead());
        return List.of(
                "This movement of the valve brings the water there to " + DisplayUnit.NTU.text(peak) + ", "
                        + againstLimit(peak),
                "Pressure in the main swings from " + units.pressure().figure(surge.lowestHead()) + " to " + highest
                        + ".",
                surge.lowestHead() < 0
                        ? "That is below atmospheric, so move the valve more slowly, and run this again."
                        : peak > LIMIT
                                ? "Raise the flow in safe steps instead (clearmain condition)."
                                : "Check that the main is rated for " + highest + ".");
    }

    private static String againstLimit(double ntu) {
        return "which is " + (ntu > LIMIT ? "above" : "within") + " the usual limit of " + Plainly.limit(LIMIT) + ".";
    }
}
