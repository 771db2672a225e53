package org.clearmain.planning.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.asset.Pipe;
import org.clearmain.dating.LinkCycle;
import org.clearmain.impact.PlanAims;
import org.clearmain.numeric.Bisection;
import org.clearmain.numeric.WholeNumbers;
import org.clearmain.planning.Hydrant;
import org.clearmain.planning.PlanOptions;
import org.clearmain.task.InputException;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** The one main for which a job is wanted, and the flow that it is to be conditioned for. */
final class ChosenMain {
    /** m/s. Faster than any main runs. */
    private static final double GREATEST_VELOCITY = 10;

    /** A target flow is found to this many m³/s. */
    private static final double PRECISION = 1e-6;

    /** Hydrants further off than the nearest so many draw too little through the main. */
    private static final int NEAREST = 24;

    /** Turbidity is what holds a job back if it reaches this share of the limit. */
    private static final double NEAR_LIMIT = 0.5;

    private final PlannedMains planned;
    private final PlanAims.OneMain wanted;
    private final List<UniformWall> walls;

    /** Refuses a main that is unknown, or that has no flow. */
    ChosenMain(PlannedMains planned, PlanAims.OneMain wanted) {
        this.planned = planned;
        this.wanted = wanted;
        Set<Integer> mains = Arrays.stream(named(planned.pairing().pipes(), wanted.id()))
                .boxed()
                .collect(Collectors.toSet());
        walls = UniformWall.allOf(planned.walls()).stream()
                .filter(wall -> wall.mains().stream().anyMatch(mains::contains))
                .toList();
        if (walls.isEmpty()) {
            throw new InputException(
                    mains.isEmpty()
                            ? "There is no main '" + wanted.id() + "' in the inventory. Use its pipe_id."
                            : "Main '" + wanted.id() + "' is not in the model, so no job can be designed for it.");
        }
    }

    /** The mains that have a key or an ID. Failing an ID as written, 22.0 is 22. */
    static int[] named(List<Pipe> pipes, String written) {
        String id = pipes.stream().anyMatch(pipe -> pipe.id().equals(written)) ? written : WholeNumbers.plain(written);
        return IntStream.range(0, pipes.size())
                .filter(main ->
                        pipes.get(main).key().equals(id) || pipes.get(main).id().equals(id))
                .toArray();
    }

    List<UniformWall> walls() {
        return walls;
    }

    /** In Pa. */
    double targetShear(UniformWall wall) {
        LinkCycle cycle = wall.dated().cycle();
        return wanted.target()
                .map(target -> switch (target.kind()) {
                    case FLOW -> cycle.shearAt(target.amount());
                    case ADDED_FLOW -> cycle.shearAt(cycle.peakFlow() + target.amount());
                    case SHEAR -> target.amount();
                    case ADDED_SHEAR -> cycle.shear().peak() * (1 + target.amount());
                    case VELOCITY ->
                        cycle.shearAt(target.amount() * cycle.link().area());
                })
                .orElseGet(() -> planned.eventShear(wall.dated()));
    }

    /** The least draw that takes the whole main to its target, given how each link answers; infinite if none does. */
    double drawNeeded(IntFunction<StepSearch.Disturbed> links) {
        return walls.stream()
                .mapToDouble(wall -> {
                    StepSearch.Disturbed link = links.apply(wall.link());
                    return link.share() == 0
                            ? Double.POSITIVE_INFINITY
                            : (Math.copySign(flowAt(wall, targetShear(wall)), link.share()) - link.base())
                                    / link.share();
                })
                .max()
                .orElseThrow();
    }

    /** Those nearest to the main, by the number of links between. */
    List<Hydrant> near(List<Hydrant> hydrants) {
        Graph<Integer, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
        planned.network().links().forEach(link -> Graphs.addEdgeWithVertices(graph, link.from(), link.to()));
        Map<Integer, Integer> order = new HashMap<>();
        new BreadthFirstIterator<>(graph, walls.get(0).dated().cycle().link().to())
                .forEachRemaining(node -> order.put(node, order.size()));
        return hydrants.stream()
                .filter(hydrant -> order.containsKey(hydrant.node()))
                .sorted(Comparator.comparingInt(hydrant -> order.getOrDefault(hydrant.node(), 0)))
                .limit(NEAREST + walls.size())
                .toList();
    }

    /** Says what a job does for the part of the main that it leaves furthest from its target. */
    Problem outcome(Timetable table) {
        List<WorkedMain.Done> jobs = table.jobs();
        ToDoubleFunction<UniformWall> reached = wall -> jobs.stream()
                .flatMap(job -> Stream.ofNullable(job.shears().get(wall.link())))
                .mapToDouble(shear -> flowAt(wall, shear.greatest()))
                .max()
                .orElse(wall.dated().cycle().peakFlow());
        ToDoubleFunction<UniformWall> target = wall -> flowAt(wall, targetShear(wall));
        UniformWall least = Collections.min(
                walls, Comparator.comparingDouble(wall -> reached.applyAsDouble(wall) / target.applyAsDouble(wall)));
        String figures = "Main '" + wanted.id() + "' ordinarily peaks at "
                + litres(least.dated().cycle().peakFlow())
                + (jobs.isEmpty() ? "" : ", and the job takes it to " + litres(reached.applyAsDouble(least)))
                + ". Its target is " + litres(target.applyAsDouble(least))
                + (wanted.target().isPresent()
                        ? ", as asked."
                        : ": none was given, so it is the flow in a sudden rise of "
                                + planned.options().risk().event().describe() + ".");
        // Demand moves during a job, so the flow is never quite that of the design.
        return reached.applyAsDouble(least) >= 0.98 * target.applyAsDouble(least)
                ? Problem.info("target_reached", figures)
                : Problem.warning(
                        "target_not_reached",
                        figures + " "
                                + Arrays.stream(table.filled())
                                        .mapToObj(slot -> obstacle(table.sites().get(table.at(slot))))
                                        .findFirst()
                                        .orElse(
                                                "No job within the limits raises its flow. Give valves to shut, ease a limit, or start when demand is higher."));
    }

    /** Which limit keeps a job short of the target, and what to do about it. */
    private String obstacle(Site job) {
        PlanOptions options = planned.options();
        Site.Check check = job.check().orElseThrow();
        if (!planned.isPipeByPipe()
                && job.work().greatestFlow() + options.resolution() > options.greatestFlow() + PRECISION) {
            return "The greatest hydrant flow, " + litres(options.greatestFlow())
                    + ", stops the job short. Design it again with a greater one if the hydrant can give it, or settle for a lower target.";
        }
        if (check.heldByPressure()) {
            return "The least pressure stops the job short. Start when demand is lower, or settle for a lower target.";
        }
        if (check.peak() > NEAR_LIMIT * options.risk().limit()) {
            return "The limit on turbidity stops the job short in the " + Figures.span(options.longestJob())
                    + " allowed. Allow a longer job, or do this one, record it, and design the next from there.";
        }
        return "Too little of a hydrant's draw comes through this main. Give valves to shut, or settle for a lower target.";
    }

    private static double flowAt(UniformWall wall, double shear) {
        LinkCycle cycle = wall.dated().cycle();
        long most = (long) (GREATEST_VELOCITY * cycle.link().area() / PRECISION);
        return PRECISION * (double) Bisection.least(most, units -> cycle.shearAt(PRECISION * (double) units) >= shear);
    }

    private static String litres(double flow) {
        return Figures.significant(flow / Si.LITRE, 3) + " L/s";
    }
}
