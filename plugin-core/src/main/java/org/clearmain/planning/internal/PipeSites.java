package org.clearmain.planning.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.clearmain.asset.Pipe;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.dating.DatedWall;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;
import org.clearmain.hydraulics.Pair;
import org.clearmain.numeric.ParallelLoop;
import org.clearmain.planning.Work;
import org.clearmain.plugflow.Topology;
import org.clearmain.task.Monitor;

/** Without a what-if service: a job raises the flow in one main, by whatever means, and no other main is touched. */
final class PipeSites implements Sites {
    /** Metres, for a main whose length is not known. A long main is the cautious choice, since its water gains most. */
    static final double ASSUMED_LENGTH = 1000;

    private final PlannedMains planned;
    private final ScoreModel scores;

    PipeSites(PlannedMains planned, ScoreModel scores) {
        this.planned = planned;
        this.scores = scores;
    }

    @Override
    public List<Site> survey(Monitor monitor) {
        return ParallelLoop.map(planned.pairing().pipes().size(), "Designing jobs", monitor, this::design).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /** The design has already followed all the water that is known of. */
    @Override
    public Optional<Site> check(Site site, Monitor monitor) {
        return Optional.of(site);
    }

    @Override
    public double ordinaryFlow(int link) {
        Hydraulics cycle = planned.pairing().hydraulics();
        return IntStream.range(0, cycle.stepCount())
                        .mapToDouble(step -> cycle.flow(step, link) * cycle.seconds(step))
                        .sum()
                / cycle.duration();
    }

    /** The main's links are taken to lie end to end. */
    private Optional<Site> design(int main) {
        List<DatedWall> walls = planned.of(main);
        if (walls.isEmpty()) {
            return Optional.empty();
        }
        double peak = walls.stream()
                .mapToDouble(wall -> wall.cycle().peakFlow())
                .max()
                .orElseThrow();
        // On a mark of the meter, as the steps then are.
        double base = StepSearch.markBelow(peak, planned.options().resolution());
        List<Node> nodes = new ArrayList<>(List.of(Node.reservoir("0")));
        List<Link> chain = new ArrayList<>();
        List<StepSearch.Disturbed> links = new ArrayList<>();
        for (Pair pair : planned.pairing().ofPipe(main)) {
            Link link = planned.pairing().link(pair);
            double length = link.length() > 0 ? link.length() : ASSUMED_LENGTH;
            chain.add(Link.pipe(link.id(), chain.size(), nodes.size(), length, link.bore(), link.friction()));
            nodes.add(Node.junction(Integer.toString(nodes.size())));
            links.add(new StepSearch.Disturbed(pair.link(), base, 1));
        }
        List<FlowStep> rises = new StepSearch(planned, scores, new Topology(new Network(nodes, chain)), links, false)
                .steps(
                        planned.options().greatestFlow(),
                        planned.options().risk().limit(),
                        0);
        List<JobShear> shears = StepSearch.shears(planned, links, rises);
        ScoreModel.Cuts cuts = scores.cutsBy(shears);
        if (scores.scoreRemovedBy(cuts) <= 0) {
            return Optional.empty();
        }
        List<FlowStep> steps = rises.stream()
                .map(rise -> new FlowStep(base + rise.flow(), rise.hold(), rise.peak()))
                .toList();
        Pipe pipe = planned.pairing().pipes().get(main);
        Site.Check check = new Site.Check(
                steps.stream().mapToDouble(FlowStep::peak).max().orElseThrow(),
                OptionalDouble.empty(),
                false,
                OptionalDouble.empty(),
                Optional.empty());
        Work work = Work.of(planned.options().start(), Work.Place.MAIN, pipe.key(), steps);
        return Optional.of(new Site(
                pipe.key(), work, fed(links.get(0).index()), Site.water(rises), shears, cuts, Optional.of(check)));
    }

    private int fed(int index) {
        Link link = planned.network().links().get(index);
        return ordinaryFlow(index) < 0 ? link.from() : link.to();
    }
}
