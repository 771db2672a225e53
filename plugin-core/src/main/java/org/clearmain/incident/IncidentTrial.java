package org.clearmain.incident;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.Snapshot;
import org.clearmain.hydraulics.Tank;
import org.clearmain.impact.Incident;
import org.clearmain.impact.IncidentKind;
import org.clearmain.impact.IncidentOutcome;
import org.clearmain.impact.Population;
import org.clearmain.plugflow.Provenance;
import org.clearmain.plugflow.Transport;
import org.clearmain.prepared.ErodingWalls;
import org.clearmain.prepared.Fidelity;
import org.clearmain.prepared.FlowRecord;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.prepared.SolvedStep;
import org.clearmain.prepared.WallSet;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.units.Si;

/**
 * Tries incidents one after another, on one thread. The water is left once none of it is noticeably turbid. In
 * screening, the ordinary flows take over once the incident has ended and the tanks are near their ordinary levels.
 */
final class IncidentTrial {
    /** As a share of the limit: water that is less turbid than this is not worth following, or noting at a tap. */
    static final double NOTICEABLE = 0.125;

    /** As a share of the limit: water that is less turbid than this is clear. */
    private static final double FAINT = 0.005;

    /** As a share of its capacity: a tank that is this near its ordinary volume leads to the ordinary flows. */
    private static final double NEAR_ORDINARY = 0.02;

    /** Seconds: the longest that is solved after an incident ends. Solving the rest of the day finds the same people. */
    private static final double LONGEST_AFTER = 6 * Si.HOUR;

    /** Steps times links: the most that is solved in that time. It is ten steps for a model of 4,000 links. */
    private static final int SOLVED_AFTER = 40_000;

    /** The least share of all that is released for which a wall is named, in an incident that affects no one. */
    private static final double CHIEF = 0.01;

    private final PreparedNetwork network;
    private final FlowRecord ordinary;
    private final Population population;
    private final double limit;
    private final Fidelity fidelity;
    private final Transport transport;
    private final Provenance provenance;

    /** By node, the highest turbidity drawn. */
    private final float[] peaks;

    /** Whether the run in hand is to be traced to its walls. */
    private boolean traces;

    /** Takes the ordinary flows from the first incident's start until the last has been followed. */
    IncidentTrial(PreparedNetwork network, FlowRecord ordinary, Population population, double limit) {
        this.network = network;
        this.ordinary = ordinary;
        this.population = population;
        this.limit = limit;
        fidelity = Fidelity.ofIncidents(network.topology());
        transport = new Transport(network.topology());
        provenance = new Provenance(network.topology());
        peaks = new float[network.topology().nodeCount()];
    }

    IncidentOutcome run(Incident incident, WallSet start, Question question, Monitor monitor) {
        traces = question == Question.WHO_AND_WHY;
        Arrays.fill(peaks, 0);
        provenance.restart();
        ErodingWalls walls = fidelity.walls(start, limit);
        Snapshot before = ordinary.at(incident.start()).state();
        transport.restart(incident.start(), walls, before::volume, FAINT * limit);
        Branch branch = new Branch(incident, before, monitor);
        double until = incident.start() + Incident.FOLLOWED;
        try {
            network.branch(incident.start(), until, incident.interventions(), fidelity.step(), branch, branch);
        } catch (InputException unsolved) {
            return IncidentOutcome.failed(String.valueOf(unsolved.getMessage()));
        } catch (CancellationException stopped) {
            if (!branch.rejoined) {
                throw stopped;
            }
        }
        // Sleeping walls add nothing to ordinary flows, so water that is within the limit stays within it.
        double worthFollowing = traces || fidelity != Fidelity.SCREENING ? NOTICEABLE * limit : limit;
        for (SolvedStep step : ordinary.between(transport.time(), until)) {
            if (!transport.anyExceeds(worthFollowing)) {
                break;
            }
            follow(step);
        }
        return outcome(walls, branch.cutOff);
    }

    /** Follows the solver's steps, and as its monitor stops it once the ordinary flows will do. */
    private final class Branch implements Consumer<SolvedStep>, Monitor {
        private final Incident incident;
        private final Snapshot before;
        private final Monitor caller;
        private boolean rejoined;
        private int stepsAfter;
        private double cutOff;

        Branch(Incident incident, Snapshot before, Monitor caller) {
            this.incident = incident;
            this.before = before;
            this.caller = caller;
        }

        @Override
        public void accept(SolvedStep step) {
            if (rejoined) {
                return;
            }
            if (incident.kind() == IncidentKind.CLOSURE && step.start() == incident.start()) {
                cutOff = population.at(IntStream.range(0, peaks.length)
                        .filter(node -> step.state().pressure(node) <= 0 && before.pressure(node) > 0));
            }
            follow(step);
            stepsAfter += step.start() >= incident.end() ? 1 : 0;
            rejoined = fidelity == Fidelity.SCREENING
                    && step.end() >= incident.end()
                    && (tanksAreNearOrdinary()
                            || step.end() >= incident.end() + LONGEST_AFTER
                            || stepsAfter * network.topology().linkCount() >= SOLVED_AFTER);
        }

        @Override
        public boolean isCancelled() {
            return rejoined || caller.isCancelled();
        }
    }

    private boolean tanksAreNearOrdinary() {
        SolvedStep usual = ordinary.at(transport.time());
        return network.topology().tanks().allMatch(tank -> {
            double volume =
                    usual.state().volume(tank) + usual.flows().netInflow(tank) * (transport.time() - usual.start());
            Tank storage = requireNonNull(network.network().nodes().get(tank).tank());
            return Math.abs(transport.volumeOf(tank) - volume) <= NEAR_ORDINARY * storage.capacity();
        });
    }

    private void follow(SolvedStep step) {
        step.applyTo(transport, fidelity);
        Snapshot state = step.state();
        transport.advanceTo(step.end(), seconds -> count(state, seconds));
    }

    private void count(Snapshot state, double seconds) {
        for (int i = 0; i < transport.mixedCount(); i++) {
            int node = transport.mixedNode(i);
            float ntu = (float) transport.at(node).peak();
            if ((ntu > peaks[node] || ntu > limit) && population.at(node) > 0 && state.demand(node) > 0) {
                peaks[node] = Math.max(peaks[node], ntu);
                if (traces && ntu > limit) {
                    provenance.trace(transport, node, state.demand(node) * seconds);
                }
            }
        }
        if (traces) {
            provenance.note(transport, seconds);
        }
    }

    /** By link. Where no one is affected, shares serve only to say what more material would do, so these will do. */
    private double[] chiefReleases() {
        double least = CHIEF * transport.balance().mobilised();
        double[] released = IntStream.range(0, network.topology().linkCount())
                .mapToDouble(transport::mobilised)
                .toArray();
        double floor = Math.min(least, Arrays.stream(released).max().orElse(0));
        return Arrays.stream(released).map(tpmu -> tpmu < floor ? 0 : tpmu).toArray();
    }

    private IncidentOutcome outcome(ErodingWalls eroded, double cutOff) {
        int[] nodes = IntStream.range(0, peaks.length)
                .filter(node -> peaks[node] > NOTICEABLE * limit)
                .toArray();
        float[] noticed = new float[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            noticed[i] = peaks[nodes[i]];
        }
        double peak = IntStream.range(0, peaks.length)
                .mapToDouble(node -> peaks[node])
                .max()
                .orElse(0);
        WallShares shares = traces && nodes.length > 0
                ? WallShares.of(
                        peak > limit ? provenance.share(transport, population::at) : chiefReleases(),
                        eroded,
                        network.dated())
                : WallShares.NONE;
        return new IncidentOutcome(peak, nodes, noticed, shares.walls(), shares.shares(), cutOff, Optional.empty());
    }
}
