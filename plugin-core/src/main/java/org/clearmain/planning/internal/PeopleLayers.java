package org.clearmain.planning.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearmain.dating.LinkCycle;
import org.clearmain.hydraulics.Snapshot;
import org.clearmain.impact.Incident;
import org.clearmain.impact.IncidentKind;
import org.clearmain.impact.IncidentOutcome;
import org.clearmain.incident.IncidentStudy;
import org.clearmain.numeric.ParallelLoop;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.prepared.WallSet;
import org.clearmain.task.Monitor;
import org.clearmain.units.Si;
import org.clearmain.wall.Vcdm;
import org.clearmain.wall.WallProfile;

/**
 * Weighs layers by the people a year whom their material affects. Each harmful incident's people are shared among walls as
 * the assessment of impact shares them, and within a wall among the strengths that the incident's shear strips.
 */
final class PeopleLayers {
    private static final int PER_WALL = 10;

    /** Layers thin steeply towards the ordinary peak, since a burst reaches far beyond any job. */
    private static final double THINNING = 2.5;

    /** Seconds. What a wall gives up later than this comes too slowly to set the peak of turbidity. */
    private static final double FIRST_RUSH = 15 * Si.MINUTE;

    /** So many incidents are solved again for their shears; the slightest of the rest are sampled. */
    private static final int MOST_SOLVED = 1200;

    /** Days after the horizon for which a job's people count, or its last months' work would seem to do nothing. */
    private static final int AFTERWARDS = 365;

    /** One incident's shear in Pa on one wall, and the people a year who owe it to that wall. */
    private record Load(int wall, double shear, double people) {}

    private final IncidentStudy study;
    private final List<UniformWall> walls;

    /** By stretch, an index in the walls. */
    private final int[] wallOf;

    PeopleLayers(IncidentStudy study) {
        this.study = study;
        walls = UniformWall.allOf(study.network().dated());
        wallOf = new int[(int) study.network().dated().stretches().count()];
        for (int i = 0; i < walls.size(); i++) {
            for (int stretch : walls.get(i).stretches()) {
                wallOf[stretch] = i;
            }
        }
    }

    /** From the incidents' outcomes on some walls, for a horizon of so many days. */
    ScoreModel of(List<Incident> incidents, List<IncidentOutcome> outcomes, WallSet tried, int days, Monitor monitor) {
        double[] stakes = IntStream.range(0, outcomes.size())
                .mapToDouble(i -> incidents.get(i).perYear() * sensitivity(outcomes.get(i)))
                .toArray();
        List<ProportionalSample.Drawn> sample = ProportionalSample.of(stakes, MOST_SOLVED);
        Monitor quiet = PreparedNetwork.quiet(monitor);
        Map<Integer, List<Load>> loads = ParallelLoop.map(sample.size(), "Weighing mains", monitor, i -> {
                    int index = sample.get(i).index();
                    return loads(
                            incidents.get(index),
                            outcomes.get(index),
                            stakes[index] * sample.get(i).weight(),
                            quiet);
                })
                .stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Load::wall, TreeMap::new, Collectors.toList()));
        List<ScoreModel.Layer> layers = new ArrayList<>();
        loads.forEach((wall, own) -> layers.addAll(
                divide(walls.get(wall), tried.profileOf(walls.get(wall).first()), own)));
        return new ScoreModel(layers, days + AFTERWARDS);
    }

    /**
     * The people spared for each share of the material that is gone. They fall in steps, as places come within the limit,
     * so this is the mean of the slopes to one, two, three and four quarters gone. It gives little to an incident that
     * is so far over the limit that no conditioning could help.
     */
    private double sensitivity(IncidentOutcome outcome) {
        double limit = study.options().limit();
        DoubleUnaryOperator above = ntu -> study.population().at(outcome.nodesAbove(ntu));
        return DoubleStream.of(0.25, 0.5, 0.75, 1)
                .map(gone -> (above.applyAsDouble(limit) - above.applyAsDouble(limit / (1 - gone))) / gone)
                .average()
                .orElseThrow();
    }

    private List<Load> loads(Incident incident, IncidentOutcome outcome, double people, Monitor monitor) {
        // A burst or a draw is at its worst at once. What a closure diverts follows demand.
        double until = incident.kind() == IncidentKind.CLOSURE ? incident.end() : incident.start() + 1;
        List<Snapshot> states = new ArrayList<>();
        study.network()
                .branch(
                        incident.start(),
                        until,
                        incident.interventions(),
                        FIRST_RUSH,
                        step -> states.add(step.state()),
                        monitor);
        List<Load> loads = new ArrayList<>();
        for (int i = 0; i < outcome.walls().length; i++) {
            int wall = wallOf[outcome.walls()[i]];
            LinkCycle cycle = walls.get(wall).dated().cycle();
            double flow = states.stream()
                    .mapToDouble(state -> Math.abs(state.flow(walls.get(wall).link())))
                    .max()
                    .orElse(0);
            // A wall that gave material had more than its peak at some time, if only as tanks refilled.
            loads.add(new Load(
                    wall, cycle.shearAt(Math.max(flow, 1.05 * cycle.peakFlow())), people * outcome.shares()[i]));
        }
        return loads;
    }

    private static List<ScoreModel.Layer> divide(UniformWall wall, WallProfile tried, List<Load> loads) {
        Vcdm vcdm = wall.dated().vcdm();
        double peak = wall.dated().cycle().shear().peak();
        double range = Math.min(
                        vcdm.tauMax(),
                        loads.stream().mapToDouble(Load::shear).max().orElseThrow())
                - peak;
        if (!(range > 0)) {
            return List.of();
        }
        double[] bounds = IntStream.rangeClosed(0, PER_WALL)
                .mapToDouble(i -> peak + range * Math.pow((double) i / PER_WALL, THINNING))
                .toArray();
        double[] held = IntStream.range(0, PER_WALL)
                .mapToDouble(i -> tried.mean(bounds[i], bounds[i + 1]))
                .toArray();
        double[] weights = new double[PER_WALL];
        double[] stripped = new double[PER_WALL];
        for (Load load : loads) {
            double whole = 0;
            for (int i = 0; i < PER_WALL; i++) {
                double upper = Math.max(bounds[i], Math.min(bounds[i + 1], load.shear()));
                double depth = vcdm.betaE() * FIRST_RUSH * (load.shear() - (bounds[i] + upper) / 2);
                stripped[i] = (upper - bounds[i]) * Math.min(1, depth);
                whole += stripped[i] * held[i];
            }
            for (int i = 0; i < PER_WALL && whole > 0; i++) {
                weights[i] += load.people() * stripped[i] / whole;
            }
        }
        return IntStream.range(0, PER_WALL)
                .filter(i -> weights[i] > 0)
                .mapToObj(i -> ScoreModel.Layer.of(wall, bounds[i], bounds[i + 1], weights[i], 1))
                .toList();
    }
}
