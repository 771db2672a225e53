package org.clearmain.epanet;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;
import org.clearmain.hydraulics.Snapshot;
import org.clearmain.hydraulics.WhatIfModel;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.units.Figures;
import org.jspecify.annotations.Nullable;

/** Answers "what if". Each run has a project of its own, and one more is held at the instant last asked about. */
final class EpanetWhatIf implements WhatIfModel {
    private final Network network;
    private final double startClock;
    private final Supplier<Project> opener;
    private @Nullable HeldInstant held;

    EpanetWhatIf(Network network, double startClock, Supplier<Project> opener) {
        this.network = network;
        this.startClock = startClock;
        this.opener = opener;
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public double startClock() {
        return startClock;
    }

    @Override
    public void run(double duration, List<Intervention> interventions, Steps steps, Monitor monitor) {
        if (!(duration > 0 && duration <= Solver.LONGEST_RUN)) {
            throw new InputException("A run of " + Figures.span(duration)
                    + " cannot be solved. Give more than 0 and at most ten years.");
        }
        for (Intervention intervention : interventions) {
            if (intervention instanceof Intervention.Draw draw) {
                requireJunction(draw.node());
            } else if (intervention instanceof Intervention.Burst burst) {
                requireJunction(burst.node());
            }
        }
        try (Project project = opener.get()) {
            new EventRun(project, network, new Timetable(interventions)).run(duration, steps, monitor);
        }
    }

    @Override
    public Snapshot at(double time, Monitor monitor) {
        return instant(time, monitor).ordinary();
    }

    @Override
    public Optional<Snapshot> drawing(double time, int node, double flow, Monitor monitor) {
        requireJunction(node);
        if (!(flow >= 0 && Double.isFinite(flow))) {
            throw new IllegalArgumentException("A draw of " + flow + " m³/s");
        }
        if (monitor.isCancelled()) {
            throw new CancellationException("Solving a draw was cancelled");
        }
        HeldInstant instant = instant(time, monitor);
        Optional<Snapshot> answer = instant.drawing(node, flow);
        if (answer.isEmpty() && !instant.recover()) {
            close();
        }
        return answer;
    }

    @Override
    public void close() {
        if (held != null) {
            held.close();
            held = null;
        }
    }

    private HeldInstant instant(double time, Monitor monitor) {
        if (!(time >= 0 && time < Solver.LONGEST_RUN)) {
            throw new IllegalArgumentException("A time of " + time + " s");
        }
        if (held == null || held.time() != Math.round(time)) {
            close();
            Project project = opener.get();
            try {
                held = new HeldInstant(project, network, Math.round(time), monitor);
            } catch (RuntimeException e) {
                project.close();
                throw e;
            }
        }
        return held;
    }

    private void requireJunction(int index) {
        Node node = network.nodes().get(index);
        if (node.kind() != Node.Kind.JUNCTION) {
            throw new InputException(node.id() + " is a " + node.kind().name().toLowerCase(Locale.ROOT)
                    + ". A draw or burst needs a junction: choose one next to it.");
        }
    }
}
