package org.clearmain.report.draw;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.clearmain.gis.EventMap;
import org.clearmain.hydraulics.Network;
import org.clearmain.transport.Exposure;
import org.clearmain.units.Si;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;

/** What an event brings to the taps, for the report and the window alike. */
public final class EventCharts {
    private static final String HOURS = "Hours from the model's start";

    private EventCharts() {}

    /** A line for each node, named in the legend, against the limit. */
    public static JFreeChart turbidity(EventMap map, List<Integer> nodes) {
        Network network = map.simulation().scenario().network();
        JFreeChart chart = Charts.lines(HOURS, "Turbidity (NTU)");
        double[] hours = hours(map);
        for (int node : nodes) {
            // A slug can pass between two frames, so the peak of every step is drawn too.
            Exposure seen = map.simulation().atNode(node);
            int after = (int) Arrays.stream(hours)
                    .filter(hour -> hour <= seen.peakTime() / Si.HOUR)
                    .count();
            Charts.add(
                    chart,
                    network.nodes().get(node).id(),
                    inserting(hours, after, seen.peakTime() / Si.HOUR),
                    inserting(map.playback().ofNode(node), after, seen.peak()));
        }
        chart.getLegend().setVisible(true);
        return Charts.level(chart, "Limit", map.simulation().options().limit());
    }

    /** How many nodes with customers are above the limit. */
    public static JFreeChart spread(EventMap map) {
        List<Integer> affected = map.simulation().affected();
        double limit = map.simulation().options().limit();
        double[] counts = IntStream.range(0, map.playback().frameCount())
                .mapToDouble(frame -> (double) affected.stream()
                        .filter(node -> map.playback().atNode(frame, node) > limit)
                        .count())
                .toArray();
        JFreeChart chart = Charts.add(Charts.lines(HOURS, "Nodes"), "Nodes", hours(map), counts);
        chart.getXYPlot().getRangeAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ENGLISH));
        return chart;
    }

    private static double[] inserting(double[] values, int place, double value) {
        return IntStream.rangeClosed(0, values.length)
                .mapToDouble(i -> i == place ? value : values[i < place ? i : i - 1])
                .toArray();
    }

    private static double[] hours(EventMap map) {
        return Charts.in(Si.HOUR, map.playback().times());
    }
}
