package org.clearmain.planning.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Snapshot;
import org.clearmain.hydraulics.WhatIfModel;
import org.clearmain.state.internal.NetworkWalls;
import org.clearmain.task.Monitor;
import org.clearmain.units.Si;

/** A job at a junction as the what-if service takes it, and the flows that it gives back for the job's own hours. */
final class Draws implements WhatIfModel.Steps {
    private final List<Intervention> interventions = new ArrayList<>();
    private final double start;
    private final double end;
    private final List<Snapshot> states = new ArrayList<>();
    private final List<Double> holds = new ArrayList<>();

    Draws(int node, double start, List<FlowStep> steps) {
        this.start = start;
        double time = start;
        for (FlowStep step : steps) {
            interventions.add(new Intervention.Draw(node, step.flow(), time, step.hold()));
            time += step.hold();
        }
        end = time;
    }

    /** When, in the first day of the cycle, customers take the most; in seconds, on a whole minute. */
    static double timeOfPeakDemand(WhatIfModel model, Monitor monitor) {
        NavigableMap<Double, Double> timeByDemand = new TreeMap<>();
        int nodes = model.network().nodes().size();
        model.run(
                Si.DAY,
                List.of(),
                (time, seconds, state) -> timeByDemand.putIfAbsent(
                        // In single precision, so that rounding does not choose between equal demands.
                        (double) (float) IntStream.range(0, nodes)
                                .mapToDouble(node -> Math.max(0, state.demand(node)))
                                .sum(),
                        time),
                monitor);
        return Math.ceil(timeByDemand.lastEntry().getValue() / Si.MINUTE) * Si.MINUTE;
    }

    List<Intervention> interventions() {
        return interventions;
    }

    double end() {
        return end;
    }

    @Override
    public void accept(double from, double seconds, Snapshot state) {
        double within = Math.min(end, from + seconds) - Math.max(start, from);
        if (within > 0) {
            states.add(state);
            holds.add(within);
        }
    }

    /** Once the run is over. */
    List<Dose> doses(NetworkWalls walls) {
        double[] seconds = holds.stream().mapToDouble(Double::doubleValue).toArray();
        return IntStream.range(0, walls.linkCount())
                .mapToObj(link -> walls.cycle(link)
                        .flatMap(
                                cycle -> Dose.of(link, cycle, i -> states.get(i).flow(link), seconds)))
                .flatMap(Optional::stream)
                .toList();
    }
}
