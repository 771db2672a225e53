package org.clearmain.report.draw;

import java.util.Arrays;
import java.util.List;
import org.clearmain.conditioning.Conditioning;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.units.Si;
import org.clearmain.wording.DisplayUnits;
import org.jfree.chart.JFreeChart;

/** A design's steps and what they stir up, for the crew sheet and the window alike. */
public final class ConditioningCharts {
    private static final String HOURS = "Hours from the first step";

    private ConditioningCharts() {}

    /** The stairs from the present flow, against the ordinary peak. */
    public static JFreeChart flow(Conditioning design, DisplayUnits units) {
        List<FlowStep> steps = design.steps();
        double[] hours = new double[2 * steps.size() + 1];
        double[] flows = new double[hours.length];
        Arrays.setAll(hours, i -> design.startOf(i / 2) / Si.HOUR);
        Arrays.setAll(
                flows,
                i -> (i == 0 ? design.startFlow() : steps.get((i - 1) / 2).flow())
                        / units.flow().size());
        JFreeChart chart = Charts.add(Charts.lines(HOURS, units.flow().heading("Flow")), "Flow", hours, flows);
        return Charts.level(
                chart, "Ordinary peak", design.ordinaryPeak() / units.flow().size());
    }

    /** At the outlet, against the limit. */
    public static JFreeChart turbidity(Conditioning design) {
        JFreeChart chart = Charts.add(
                Charts.lines(HOURS, "Turbidity (NTU)"),
                "Outlet",
                Charts.in(Si.HOUR, design.turbidity().times()),
                design.turbidity().values());
        return Charts.level(chart, "Limit", design.options().limit());
    }
}
