package org.clearmain.gis.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.asset.Pipe;
import org.clearmain.gis.Basis;
import org.clearmain.gis.StudyRequest;
import org.clearmain.gis.estimate.EstimatedModel;
import org.clearmain.gis.estimate.Estimator;
import org.clearmain.gis.join.ModelPlacement;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.HydraulicsService;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Pair;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.units.Figures;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/**
 * The mains with their hydraulics: the user's, an estimate, or an estimate beside the user's.
 *
 * @param request what was asked of the providers
 * @param given the user's own network, with which the whole begins; empty if there is only an estimate
 * @param placement of that network
 */
record Flows(
        Pairing pairing,
        HydraulicsRequest request,
        Network given,
        ModelPlacement placement,
        Optional<EstimatedModel> estimate) {
    private static final Network NONE = new Network(List.of(), List.of());

    static Flows given(Pairing pairing, HydraulicsRequest request, ModelPlacement placement) {
        return new Flows(pairing, request, pairing.hydraulics().network(), placement, Optional.empty());
    }

    static Flows estimated(Estimator estimator, List<Pipe> pipes, HydraulicsService service, Monitor monitor) {
        EstimatedModel model = estimator.estimate(service, NONE);
        Hydraulics cycle = service.cycle(model.request(), monitor);
        monitor.report(model.warning("There are no hydraulics, so flows are"));
        Pairing pairing = new Pairing(pipes, cycle, model.pairs(cycle.network(), main -> true));
        return new Flows(pairing, model.request(), NONE, ModelPlacement.IN_PLACE, Optional.of(model));
    }

    /** The whole inventory is estimated, since water reaches the other mains through those that are covered. */
    Flows filledIn(Estimator estimator, HydraulicsService service, ProblemLog log) {
        List<Pipe> pipes = pairing.pipes();
        IntPredicate uncovered =
                main -> pipes.get(main).isInService() && pairing.ofPipe(main).isEmpty();
        if (IntStream.range(0, pipes.size()).noneMatch(uncovered)) {
            log.report(Problem.info("nothing_to_estimate", "Every main has hydraulics, so nothing is estimated."));
            return this;
        }
        EstimatedModel model = estimator.estimate(service, given);
        HydraulicsRequest both = request.withBeside(model.request());
        // The user's hydraulics are read again, and have had their say.
        ProblemLog again = new ProblemLog(log.withoutProblems());
        Hydraulics cycle = service.cycle(both, again);
        Set<Problem> said = Set.copyOf(log.problems());
        again.problems().stream().filter(problem -> !said.contains(problem)).forEach(log::report);
        List<Pair> estimated = model.pairs(cycle.network(), uncovered);
        long count = estimated.stream().mapToInt(Pair::pipe).distinct().count();
        log.report(model.warning("For " + Figures.count(count, "main") + " with no hydraulics, flows are"));
        log.report(
                Problem.info(
                        "estimate_apart",
                        "The estimate is solved apart from the hydraulics that were given. An event in one is not felt in the other."));
        List<Pair> pairs = Stream.concat(
                        IntStream.range(0, pipes.size()).boxed().flatMap(main -> pairing.ofPipe(main).stream()),
                        estimated.stream())
                .toList();
        BitSet repeats = new BitSet();
        model.pairs(cycle.network(), uncovered.negate()).forEach(pair -> repeats.set(pair.link()));
        estimated.forEach(pair -> repeats.clear(pair.link()));
        return new Flows(new Pairing(pipes, cycle, pairs, repeats), both, given, placement, Optional.of(model));
    }

    Optional<Basis> basis(int main) {
        List<Pair> pairs = pairing.ofPipe(main);
        return pairs.isEmpty() ? Optional.empty() : Optional.of(basis(pairs.get(0)));
    }

    private Basis basis(Pair pair) {
        if (pair.link() >= given.links().size()) {
            return Basis.ESTIMATED;
        }
        if (request.kind().equals("flows")
                || pairing.hydraulics().history(pair.link()).isPresent()) {
            return Basis.LOGGED;
        }
        return request.kind().equals(StudyRequest.FLOW_COLUMN) ? Basis.COLUMN : Basis.MODEL;
    }

    /** Where an estimate only repeats mains that the user's model has, it has no place, so nothing is attached to it. */
    Optional<LineString> path(int link) {
        LineString path = pairing.hydraulics().network().links().get(link).path();
        if (link < given.links().size()) {
            return placement.place(path, LineString.class);
        }
        return Optional.ofNullable(path)
                .filter(line -> given.links().isEmpty() || !pairing.ofLink(link).isEmpty());
    }

    /** As for {@link #path}. It is costly to make, and cheap to use. */
    IntFunction<Optional<Point>> positions() {
        Network network = pairing.hydraulics().network();
        BitSet placed = new BitSet();
        for (int link = given.links().size(); link < network.links().size(); link++) {
            if (path(link).isPresent()) {
                placed.set(network.links().get(link).from());
                placed.set(network.links().get(link).to());
            }
        }
        return node -> node < given.nodes().size()
                ? placement.place(network.nodes().get(node).position(), Point.class)
                : Optional.ofNullable(network.nodes().get(node).position()).filter(point -> placed.get(node));
    }
}
