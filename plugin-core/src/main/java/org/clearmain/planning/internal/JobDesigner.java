package org.clearmain.planning.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Snapshot;
import org.clearmain.planning.Hydrant;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.Work;
import org.clearmain.plugflow.Topology;
import org.clearmain.prepared.WallSet;

/** Designs the steps for a hydrant and its valves: within the limit, and as a flush. */
final class JobDesigner {
    /** A pipe that could add less than this share of the limit to its water is left out of a first design. */
    private static final double SLIGHT = 1e-3;

    /** A flush is designed for these multiples of the limit in the mains that it scours; the check finds whom it reaches. */
    private static final List<Double> FLUSHES = List.of(Double.POSITIVE_INFINITY, 4.0, 2.0);

    /** A flush should change its route's water so many times (AWWA's practice for unidirectional flushing). */
    private static final double TURNOVERS = 3;

    /** A design that has yet to be checked. A flush may pass the limit. */
    record Draft(Site site, boolean flush) {}

    private final JobSetting setting;
    private final PlannedMains planned;
    private final PlanOptions options;
    private final ScoreModel scores;
    private final Optional<ChosenMain> only;

    JobDesigner(JobSetting setting, ScoreModel scores, Optional<ChosenMain> only) {
        this.setting = setting;
        this.scores = scores;
        this.only = only;
        planned = setting.planned();
        options = planned.options();
    }

    /** A quick design, to compare sites by. */
    Optional<Site> rough(Response response) {
        return design(response, 1, true);
    }

    /** The same, but as a moderate flush where one is allowed. */
    Optional<Site> boldest(Response response) {
        return design(response, boldness(), true);
    }

    /** The most promising first. */
    List<Draft> drafts(Response response) {
        List<Draft> drafts = new ArrayList<>();
        design(response, 1, false).ifPresent(site -> drafts.add(new Draft(site, false)));
        for (double times : setting.allowsFlushing() ? FLUSHES : List.<Double>of()) {
            design(response, times, false).ifPresent(site -> drafts.add(new Draft(site, true)));
        }
        drafts.sort(Comparator.comparingDouble(draft -> -merit(draft.site())));
        return drafts;
    }

    double merit(Site site) {
        return scores.scoreRemovedBy(site.cuts());
    }

    /** Whether some flows could be set in one step, as they are when a valve is shut. */
    boolean bearsAtOnce(Snapshot state) {
        List<StepSearch.Disturbed> all = all(link -> new StepSearch.Disturbed(link, state.flow(link), 0));
        return search(all, raised(all, 0), 0, true)
                .bears(0, boldness() * options.risk().limit());
    }

    private double boldness() {
        return setting.allowsFlushing() ? FLUSHES.get(1) : 1;
    }

    /** For so many times the limit. */
    private Optional<Site> design(Response response, double times, boolean rough) {
        Hydrant hydrant = response.hydrant();
        double greatest = Math.min(
                response.draw(),
                only.map(main -> main.drawNeeded(response::in) + options.resolution())
                        .orElse(response.draw()));
        List<StepSearch.Disturbed> all = all(response::in);
        List<StepSearch.Disturbed> raised = raised(all, greatest);
        Inflows inflows = setting.inflows();
        double shortest = times > 1
                ? TURNOVERS * inflows.transit(inflows.routeTo(hydrant.node(), response.drawn()), response.drawn())
                : 0;
        List<FlowStep> steps = search(all, raised, greatest, rough)
                .steps(greatest, times * options.risk().limit(), shortest);
        ScoreModel.Cuts cuts = scores.cutsBy(StepSearch.shears(planned, raised, steps));
        if (scores.scoreRemovedBy(cuts) <= 0) {
            return Optional.empty();
        }
        Work work = setting.work(hydrant.node(), response.shut(), steps);
        // A first design's shears are not kept: those of the check replace them.
        return Optional.of(
                new Site(hydrant.id(), work, hydrant.node(), Site.water(steps), List.of(), cuts, Optional.empty()));
    }

    private List<StepSearch.Disturbed> all(IntFunction<StepSearch.Disturbed> links) {
        return IntStream.range(0, planned.network().links().size())
                .mapToObj(links)
                .toList();
    }

    /** Those that draws of up to so many m³/s take above their ordinary peak. */
    private List<StepSearch.Disturbed> raised(List<StepSearch.Disturbed> all, double greatest) {
        return all.stream()
                .filter(link -> planned.walls()
                        .cycle(link.index())
                        .filter(cycle -> link.highest(greatest) > WallSet.NOISE * cycle.peakFlow())
                        .isPresent())
                .toList();
    }

    private StepSearch search(
            List<StepSearch.Disturbed> all, List<StepSearch.Disturbed> raised, double greatest, boolean rough) {
        List<StepSearch.Disturbed> followed = withBridges(
                all,
                raised.stream()
                        .filter(link -> releases(link.index(), link.highest(greatest)))
                        .toList());
        return new StepSearch(planned, scores, new Topology(part(followed)), followed, rough);
    }

    private boolean releases(int index, double flow) {
        Link link = planned.network().links().get(index);
        double stay = Math.min(options.longestJob(), link.area() * link.length() / flow);
        return planned.walls().along(index).stream().anyMatch(stretch -> {
            double shear = stretch.wall().cycle().shearAt(flow);
            double gain = 4 / link.bore() * stretch.wall().vcdm().release(planned.fullest(stretch), shear, stay);
            return gain > SLIGHT * options.risk().limit();
        });
    }

    /** Adds the valves and quiet pipes that carry water from one releasing pipe to another. */
    private List<StepSearch.Disturbed> withBridges(
            List<StepSearch.Disturbed> all, List<StepSearch.Disturbed> releasing) {
        List<Link> links = planned.network().links();
        BitSet touched = new BitSet();
        for (StepSearch.Disturbed link : releasing) {
            touched.set(links.get(link.index()).from());
            touched.set(links.get(link.index()).to());
        }
        return all.stream()
                .filter(link -> touched.get(links.get(link.index()).from())
                        && touched.get(links.get(link.index()).to()))
                .toList();
    }

    private Network part(List<StepSearch.Disturbed> followed) {
        Network whole = planned.network();
        Map<Integer, Integer> places = new LinkedHashMap<>();
        IntUnaryOperator place = node -> places.computeIfAbsent(node, key -> places.size());
        List<Link> links = followed.stream()
                .map(disturbed -> whole.links().get(disturbed.index()))
                .map(link -> new Link(
                        link.id(),
                        link.kind(),
                        place.applyAsInt(link.from()),
                        place.applyAsInt(link.to()),
                        link.length(),
                        link.bore(),
                        link.friction(),
                        null))
                .toList();
        return new Network(places.keySet().stream().map(whole.nodes()::get).toList(), links);
    }
}
