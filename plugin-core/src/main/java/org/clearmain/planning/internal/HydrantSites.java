package org.clearmain.planning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.clearmain.numeric.ParallelLoop;
import org.clearmain.planning.Hydrant;
import org.clearmain.planning.PlanOptions;
import org.clearmain.prepared.DrawPoints;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;

/** Jobs that draw at one junction, and so condition every pipe whose shear they raise. */
final class HydrantSites implements Sites {
    // Each batch of hydrants has a model of its own, which must first be solved up to the time of the jobs.
    private static final int MOST_BATCHES = 16;
    private static final int LEAST_BATCH = 100;

    /** Another design is checked only if it promises this many times what the best that has passed does. */
    private static final double WORTH_CHECKING = 1.05;

    private final JobSetting setting;
    private final ScoreModel scores;
    private final JobDesigner designer;
    private final Optional<ChosenMain> only;

    /** By junction and valves, for those that have been designed in full. */
    private final Map<List<Object>, List<JobDesigner.Draft>> drafts = new ConcurrentHashMap<>();

    /** The greatest open draw that the pressure allows, in m³/s, for each hydrant that has been found to give one. */
    private final Map<Hydrant, Double> bearable = new ConcurrentHashMap<>();

    HydrantSites(JobSetting setting, ScoreModel scores, Optional<ChosenMain> only) {
        this.setting = setting;
        this.scores = scores;
        this.only = only;
        designer = new JobDesigner(setting, scores, only);
    }

    @Override
    public List<Site> survey(Monitor monitor) {
        PlanOptions options = setting.planned().options();
        Monitor quiet = PreparedNetwork.quiet(monitor);
        List<Hydrant> all = DrawPoints.of(setting.network(), options.hydrants(), monitor);
        List<Hydrant> hydrants = only.map(main -> main.near(all)).orElse(all);
        List<Hydrant> promising = hydrants;
        Map<Integer, Site> open = new TreeMap<>();
        if (hydrants.size() > LEAST_BATCH) {
            // A rough design undersells some sites, so those that the search will choose among are designed in full.
            List<Site> rough = inBatches(hydrants, "Surveying sites", monitor, designer::rough);
            promising = Arrays.stream(
                            Shortlist.of(scores, rough, Slots.of(options, rough).perYear()))
                    .mapToObj(i -> hydrantOf(rough.get(i)))
                    .toList();
            rough.forEach(site -> open.put(site.node(), site));
            promising.forEach(hydrant -> open.remove(hydrant.node()));
        }
        inBatches(promising, "Designing jobs", monitor, response -> design(response, quiet))
                .forEach(site -> open.put(site.node(), site));
        // Open draws come first, since a search takes the first of equals.
        List<Site> sites = new ArrayList<>(open.values());
        sites.addAll(withValves(List.copyOf(sites), monitor));
        long unused =
                hydrants.size() - sites.stream().map(Site::node).distinct().count();
        if (only.isEmpty() && unused > 0) {
            monitor.report(Problem.info(
                    "sites_unused",
                    "No job within the limits would remove any risk at " + unused + " of "
                            + Figures.count(hydrants.size(), "site") + "."));
        }
        return sites;
    }

    @Override
    public Optional<Site> check(Site site, Monitor monitor) {
        Monitor quiet = PreparedNetwork.quiet(monitor);
        if (site.check().isPresent()) {
            return Optional.of(site);
        }
        List<JobDesigner.Draft> known = drafts.get(keyOf(site));
        return best(
                known != null
                        ? known
                        : setting.network()
                                .ask(
                                        model -> new Responses(setting, model, quiet)
                                                .shutting(hydrantOf(site), List.of()),
                                        quiet)
                                .map(designer::drafts)
                                .orElse(List.of()),
                quiet);
    }

    @Override
    public double ordinaryFlow(int link) {
        return setting.ordinary().flow(link);
    }

    private List<Site> withValves(List<Site> open, Monitor monitor) {
        if (setting.mostValves() == 0) {
            return List.of();
        }
        int perYear = Slots.of(setting.planned().options(), open).perYear();
        List<Response> found = new ValveSearch(setting, scores, designer, open, perYear).among(bearable, monitor);
        Monitor quiet = PreparedNetwork.quiet(monitor);
        return ParallelLoop.map(found.size(), "Designing jobs with valves", monitor, i -> design(found.get(i), quiet))
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /** Most flushes reach too many people, and only the check can tell, so a search must not see them before it. */
    private Optional<Site> design(Response response, Monitor monitor) {
        List<JobDesigner.Draft> all = designer.drafts(response);
        if (setting.allowsFlushing()) {
            return best(all, monitor);
        }
        Optional<Site> site = all.stream().findFirst().map(JobDesigner.Draft::site);
        site.ifPresent(found -> drafts.put(keyOf(found), all));
        return site;
    }

    private Optional<Site> best(List<JobDesigner.Draft> inOrder, Monitor monitor) {
        Optional<Site> best = Optional.empty();
        for (JobDesigner.Draft draft : inOrder) {
            double most = best.map(designer::merit).orElse(0.0);
            if (designer.merit(draft.site()) > WORTH_CHECKING * most) {
                Optional<Site> better =
                        setting.check().of(draft, scores, monitor).filter(site -> designer.merit(site) > most);
                best = better.isPresent() ? better : best;
            }
        }
        return best;
    }

    private List<Site> inBatches(
            List<Hydrant> hydrants, String task, Monitor monitor, Function<Response, Optional<Site>> design) {
        Monitor quiet = PreparedNetwork.quiet(monitor);
        int batches = Math.min(MOST_BATCHES, 2 + hydrants.size() / LEAST_BATCH / 2 * 2);
        // Costly sites lie together, so they are dealt out in turn.
        IntFunction<List<Site>> batch = first -> setting.network()
                .askAfresh(
                        model -> IntStream.iterate(first, i -> i < hydrants.size(), i -> i + batches)
                                .boxed()
                                .flatMap(i -> new Responses(setting, model, quiet).open(hydrants.get(i)).stream())
                                .flatMap(response -> {
                                    bearable.put(response.hydrant(), response.draw());
                                    return design.apply(response).stream();
                                })
                                .toList(),
                        quiet);
        return ParallelLoop.map(batches, task, monitor, batch).stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(Site::node))
                .toList();
    }

    private static List<Object> keyOf(Site site) {
        return List.of(site.node(), site.work().valves());
    }

    private static Hydrant hydrantOf(Site site) {
        return new Hydrant(site.name(), site.node());
    }
}
