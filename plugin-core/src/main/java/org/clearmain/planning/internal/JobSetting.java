package org.clearmain.planning.internal;

import java.util.List;
import java.util.Optional;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.dating.Cycle;
import org.clearmain.hydraulics.Snapshot;
import org.clearmain.impact.ImpactOptions;
import org.clearmain.impact.PlanAims;
import org.clearmain.impact.Population;
import org.clearmain.planning.Work;
import org.clearmain.prepared.PeakDemand;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;

/** What every job at a junction shares: its time, the ordinary state then, and what it may do. Threads share it. */
final class JobSetting {
    private final PlannedMains planned;
    private final PreparedNetwork network;
    private final PlanAims aims;
    private final PeakDemand peak;
    private final double time;
    private final Snapshot ordinary;
    private final PressureLimit pressure;
    private final Inflows inflows;
    private final TurnableValves valves;
    private final JobCheck check;

    /** Without incidents, no valves are known but the model's, and nobody can be warned. */
    JobSetting(
            PlannedMains planned,
            PreparedNetwork network,
            PlanAims aims,
            Optional<ImpactOptions> incidents,
            Monitor monitor) {
        this.planned = planned;
        this.network = network;
        this.aims = aims;
        Monitor quiet = PreparedNetwork.quiet(monitor);
        monitor.checkpoint("Finding peak demand", 0);
        peak = network.ask(
                model -> PeakDemand.of(model, new Cycle(planned.pairing().hydraulics()), quiet), quiet);
        time = peak.jobTime(planned.options().startTime());
        ordinary = network.askAfresh(model -> model.at(time, quiet), quiet);
        pressure = new PressureLimit(
                planned.options().leastPressure(),
                planned.network(),
                ordinary::pressure,
                node -> ordinary.demand(node) > 0);
        inflows = new Inflows(planned.network(), planned.walls());
        valves = new TurnableValves(
                planned.network(), incidents.map(ImpactOptions::valves).orElse(List.of()), ordinary, inflows);
        Optional<WarningList> warnings = incidents
                .filter(given -> aims.mostWarned() > 0)
                .map(given -> {
                    double[] demands = network.meanDemands(quiet);
                    Population people =
                            Population.of(planned.network(), given.customers(), node -> demands[node], given.perHead());
                    return new WarningList(
                            planned.network(),
                            people,
                            aims.mostWarned(),
                            planned.options().risk().limit());
                });
        double valveTime = 2 * mostValves() * Work.VALVE_TIME;
        check = new JobCheck(planned, network, time, valveTime, inflows, warnings, monitor);
        monitor.report(Problem.info(
                "job_time",
                "Jobs start at " + (planned.options().startTime().isPresent() ? "" : "the time of peak demand, ")
                        + Figures.clock(peak.clockAt(time)) + " by the clock, and are designed for "
                        + Figures.clock(time)
                        + " from the start of the model."));
    }

    PlannedMains planned() {
        return planned;
    }

    PreparedNetwork network() {
        return network;
    }

    /** When a job's first valve is shut, or else its draw begins, in seconds from the start of the model. */
    double time() {
        return time;
    }

    Snapshot ordinary() {
        return ordinary;
    }

    /** At the start of a job. The check has its own, for the whole day. */
    PressureLimit pressure() {
        return pressure;
    }

    Inflows inflows() {
        return inflows;
    }

    TurnableValves valves() {
        return valves;
    }

    int mostValves() {
        return valves.isEmpty() ? 0 : aims.mostValves();
    }

    boolean allowsFlushing() {
        return aims.mostWarned() > 0;
    }

    JobCheck check() {
        return check;
    }

    /** A job on no date in particular. */
    Work work(int node, List<Integer> shut, List<FlowStep> steps) {
        Work work = Work.of(
                        planned.options().start(),
                        Work.Place.NODE,
                        planned.network().nodes().get(node).id(),
                        steps)
                .shutting(valves.named(shut));
        return work.startingAt(peak.clockAt(time + work.shuttingTime()));
    }
}
