package org.clearmain.transport.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.Node;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.transport.Simulation;
import org.clearmain.units.Figures;

/** Tells the user what in a scenario had no effect, and how far its outcome can be trusted. */
final class RunNotices {
    private static final double BALANCE_TOLERANCE = 1e-6;

    private RunNotices() {}

    static void report(Simulation outcome, Transport end, Monitor monitor) {
        monitor.report(Problem.info(
                "clear_start",
                "The water starts clear, mixes completely at nodes, and loses nothing by settling. Times run from the"
                        + " start of the model."));
        reportPressure(outcome, monitor);
        reportUnjoined(outcome.pairing(), monitor);
        long turbid = IntStream.range(0, outcome.scenario().network().links().size())
                .filter(link -> end.conduit(link).exceeds(outcome.options().limit()))
                .count();
        if (turbid > 0) {
            monitor.report(Problem.warning(
                    "still_turbid",
                    "When the run ends, water above the limit is still in " + Figures.count(turbid, "pipe")
                            + ". Run for longer to see whom it reaches."));
        }
        if (!(outcome.balance().error() <= BALANCE_TOLERANCE)) {
            monitor.report(Problem.warning(
                            "mass_error",
                            "The mass balance does not close. Look for a pump that drives water round a very short"
                                    + " loop, or use a shorter step.")
                    .withValue(outcome.balance().error()));
        }
    }

    private static void reportPressure(Simulation outcome, Monitor monitor) {
        List<Node> nodes = outcome.scenario().network().nodes();
        List<Integer> dry = IntStream.range(0, nodes.size())
                .filter(node -> outcome.supplied(node) + outcome.discharged(node) > 0
                        && outcome.leastPressure(node).orElse(0) < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        node -> outcome.leastPressure(node).orElseThrow()))
                .toList();
        if (!dry.isEmpty()) {
            monitor.report(Problem.warning(
                            "demand_without_pressure",
                            "Pressure falls below 0 at " + Figures.count(dry.size(), "junction")
                                    + " where water is taken. The real network would not deliver those flows, so"
                                    + " turbidity near them is not to be trusted.")
                    .withValue(nodes.get(dry.get(0)).id()));
        }
    }

    private static void reportUnjoined(Pairing pairing, Monitor monitor) {
        for (int main = 0; main < pairing.pipes().size(); main++) {
            if (pairing.ofPipe(main).isEmpty()) {
                monitor.report(Problem.error("no_hydraulics", "Not simulated: no flow is known for this main.")
                        .forPipe(pairing.pipes().get(main).id()));
            }
        }
    }
}
