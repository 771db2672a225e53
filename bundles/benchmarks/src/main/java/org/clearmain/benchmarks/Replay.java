package org.clearmain.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Snapshot;
import org.clearmain.hydraulics.WhatIfModel;
import org.clearmain.hydraulics.WhatIfProvider;
import org.clearmain.task.Monitor;
import org.clearmain.transport.Scenario;

/** A run that was solved once and is played back, over and over if need be, so that hydraulics cost nothing. */
final class Replay implements WhatIfProvider, WhatIfModel {
    private record Step(double seconds, Snapshot state) {}

    private final Network network;
    private final List<Step> steps = new ArrayList<>();

    Replay(WhatIfModel model, Scenario scenario) {
        network = model.network();
        model.run(
                scenario.duration(),
                scenario.interventions(),
                (start, seconds, state) -> steps.add(new Step(seconds, state)),
                Monitor.SILENT);
    }

    @Override
    public String kind() {
        return "epanet";
    }

    @Override
    public WhatIfModel open(HydraulicsRequest request, Monitor monitor) {
        return this;
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public void run(double duration, List<Intervention> interventions, Steps listener, Monitor monitor) {
        double time = 0;
        for (int i = 0; time < duration; i++) {
            Step step = steps.get(i % steps.size());
            listener.accept(time, step.seconds(), step.state());
            time += step.seconds();
        }
    }

    @Override
    public Snapshot at(double time, Monitor monitor) {
        throw new UnsupportedOperationException("Only whole runs are recorded");
    }

    @Override
    public Optional<Snapshot> drawing(double time, int node, double flow, Monitor monitor) {
        throw new UnsupportedOperationException("Only whole runs are recorded");
    }

    @Override
    public void close() {}
}
