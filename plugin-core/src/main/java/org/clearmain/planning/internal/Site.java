package org.clearmain.planning.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.hydraulics.Link;
import org.clearmain.planning.Briefing;
import org.clearmain.planning.Rates;
import org.clearmain.planning.Work;

/**
 * A place where a job can be done, with its steps and what they do.
 *
 * @param work on no date in particular
 * @param node the junction drawn at, or pipe by pipe the one that the main feeds; {@link Link#UNCONNECTED} if not known
 * @param water m³ drawn
 * @param check empty until the steps have been run through the whole network
 */
record Site(
        String name,
        Work work,
        int node,
        double water,
        List<JobShear> shears,
        ScoreModel.Cuts cuts,
        Optional<Check> check) {
    /**
     * What the steps were found to do.
     *
     * @param peak NTU
     * @param leastPressure metres of water
     * @param heldByPressure whether a little more flow would take some junction below its least pressure
     */
    record Check(
            double peak,
            OptionalDouble leastPressure,
            boolean heldByPressure,
            OptionalDouble modelTime,
            Optional<Briefing> briefing) {}

    Site withCuts(ScoreModel.Cuts fewer) {
        return new Site(name, work, node, water, shears, fewer, check);
    }

    boolean shutsValves() {
        return !work.valves().isEmpty();
    }

    double cost(Rates rates) {
        return rates.cost(work.duration() + 2 * work.shuttingTime(), water);
    }

    /** The m³ that steps draw. */
    static double water(List<FlowStep> draws) {
        return draws.stream().mapToDouble(step -> step.flow() * step.hold()).sum();
    }
}
