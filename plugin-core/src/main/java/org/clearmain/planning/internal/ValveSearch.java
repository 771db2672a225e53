package org.clearmain.planning.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.dating.LinkCycle;
import org.clearmain.numeric.ParallelLoop;
import org.clearmain.planning.Hydrant;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.task.Monitor;

/**
 * Finds the jobs with valves that add most to a year of open draws. The valves nearest to a hydrant seldom do: they only
 * choose between side streets, while people depend on the feeders behind them. So every valve on the ways to a hydrant
 * is weighed by the mains onto which it would turn the water, and the most promising are then solved and designed.
 */
final class ValveSearch {
    /** Each valve must add this share of what the year's average open draw does, since it takes time and may break. */
    private static final double VALVE_EARNS = 0.01;

    /** So many valves are tried at each turn, the most promising first. */
    private static final int TRIED = 2;

    /** So many jobs are followed up, or twice as many as a year has. */
    private static final int FOLLOWED = 36;

    /** Neighbouring hydrants share their feeders, so of more than this many, an even sample is weighed. */
    private static final int MOST_WEIGHED = 400;

    /** A first valve for a hydrant, and roughly what it would do to the mains whose flows it changes. */
    private record Prospect(Hydrant hydrant, int valve, ScoreModel.Cuts cuts) {}

    /** A rough design, and what it adds. Its draw is in m³/s, and is what the turbidity allows. */
    private record Trial(Response response, double draw, double adds) {}

    private final JobSetting setting;
    private final ScoreModel scores;
    private final JobDesigner designer;
    private final Diversions diversions;
    private final Coverage covered;
    private final int jobsPerYear;
    private final double perValve;

    /** Seconds for which a job is taken to hold its highest flow, when valves are first weighed. */
    private final double hold;

    /** By junction, the highest step of its open draw, in m³/s. */
    private final Map<Integer, Double> openDraws = new HashMap<>();

    ValveSearch(JobSetting setting, ScoreModel scores, JobDesigner designer, List<Site> open, int jobsPerYear) {
        this.setting = setting;
        this.scores = scores;
        this.designer = designer;
        this.jobsPerYear = jobsPerYear;
        diversions = new Diversions(setting, designer);
        covered = new Coverage(scores);
        covered.takeBest(IntStream.range(0, open.size()), site -> open.get(site).cuts(), jobsPerYear);
        perValve = VALVE_EARNS * covered.total() / jobsPerYear;
        hold = setting.planned().options().longestJob() / 2;
        open.forEach(site -> openDraws.put(site.node(), site.work().greatestFlow()));
    }

    /**
     * No two have the same hydrant and valves.
     *
     * @param bearable the greatest open draw that the pressure allows, in m³/s, for each hydrant that can give one
     */
    List<Response> among(Map<Hydrant, Double> bearable, Monitor monitor) {
        List<Hydrant> all = bearable.keySet().stream()
                .sorted(Comparator.comparingInt(Hydrant::node))
                .toList();
        int count = Math.min(all.size(), MOST_WEIGHED);
        List<Prospect> prospects = inParallel(
                IntStream.range(0, count)
                        .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                        .toList(),
                "Weighing valves",
                monitor,
                (solver, hydrant) -> prospects(solver, hydrant, requireNonNull(bearable.get(hydrant))));
        int[] varied = covered.copy()
                .takeBest(
                        IntStream.range(0, prospects.size()),
                        i -> prospects.get(i).cuts(),
                        Math.max(FOLLOWED, 2 * jobsPerYear));
        Set<Object> seen = new HashSet<>();
        return inParallel(
                        Arrays.stream(varied).mapToObj(prospects::get).toList(),
                        "Choosing valves",
                        monitor,
                        this::follow)
                .stream()
                .filter(response -> seen.add(List.of(response.hydrant(), Set.copyOf(response.shut()))))
                .toList();
    }

    private Stream<Prospect> prospects(Responses solver, Hydrant hydrant, double bearable) {
        double draw = openDraws.getOrDefault(hydrant.node(), bearable);
        return solver
                .solve(hydrant.node(), draw, List.of())
                .map(drawn -> new Response(hydrant, List.of(), setting.ordinary(), drawn, draw))
                .stream()
                .flatMap(open -> promising(solver, open, draw)
                        .map(valve -> new Prospect(hydrant, valve, cutsByShutting(valve, solver, open, draw))));
    }

    /** Shuts one more valve for as long as that earns its keep. */
    private Stream<Response> follow(Responses solver, Prospect prospect) {
        Hydrant hydrant = prospect.hydrant();
        double least =
                perValve + tried(solver, hydrant, List.of()).map(Trial::adds).orElse(0.0);
        Optional<Trial> best = Optional.empty();
        Optional<Trial> next = tried(solver, hydrant, List.of(prospect.valve()));
        while (next.isPresent() && next.get().adds() > least) {
            best = next;
            least = next.get().adds() + perValve;
            next = withOneMore(solver, next.get());
        }
        return best.map(Trial::response).stream();
    }

    private Optional<Trial> withOneMore(Responses solver, Trial last) {
        Response response = last.response();
        if (response.shut().size() >= setting.mostValves()) {
            return Optional.empty();
        }
        return promising(solver, response, last.draw())
                .map(valve -> Stream.concat(response.shut().stream(), Stream.of(valve))
                        .toList())
                .flatMap(shut -> tried(solver, response.hydrant(), shut).stream())
                .max(Comparator.comparingDouble(Trial::adds));
    }

    private Optional<Trial> tried(Responses solver, Hydrant hydrant, List<Integer> shut) {
        return solver.shutting(hydrant, shut)
                .flatMap(response -> designer.boldest(response)
                        .map(site -> new Trial(response, site.work().greatestFlow(), covered.addedBy(site.cuts()))));
    }

    /** The few valves that would add most, were the turbidity no limit. */
    private Stream<Integer> promising(Responses solver, Response response, double draw) {
        Map<Integer, Double> gains = new LinkedHashMap<>();
        for (int valve : setting.valves().onTheWaysTo(response)) {
            double diverted = response.in(valve).flow(draw);
            double gain = 0;
            for (Diversions.Share other : diversions.of(valve, solver)) {
                if (scores.layersOn(other.link()).length > 0 && !response.shut().contains(other.link())) {
                    double flow = response.in(other.link()).flow(draw);
                    gain += addedBy(other.link(), flow + other.share() * diverted) - addedBy(other.link(), flow);
                }
            }
            gains.put(valve, gain);
        }
        return gains.entrySet().stream()
                .filter(valve -> valve.getValue() > perValve)
                .sorted(Comparator.comparingDouble(valve -> -valve.getValue()))
                .limit(TRIED)
                .map(Map.Entry::getKey);
    }

    private double addedBy(int link, double flow) {
        LinkCycle cycle = setting.planned().walls().cycle(link).orElseThrow();
        return Math.abs(flow) > cycle.peakFlow() ? covered.addedBy(link, cycle.shearAt(flow), hold) : 0;
    }

    private ScoreModel.Cuts cutsByShutting(int valve, Responses solver, Response open, double draw) {
        double diverted = open.in(valve).flow(draw);
        List<StepSearch.Disturbed> changed = diversions.of(valve, solver).stream()
                .map(other -> new StepSearch.Disturbed(
                        other.link(), open.in(other.link()).flow(draw) + other.share() * diverted, 0))
                .toList();
        return scores.cutsBy(StepSearch.shears(setting.planned(), changed, List.of(new FlowStep(draw, hold, 0))));
    }

    private <T, R> List<R> inParallel(
            List<T> items, String task, Monitor monitor, BiFunction<Responses, T, Stream<R>> work) {
        Monitor quiet = PreparedNetwork.quiet(monitor);
        IntFunction<List<R>> one = i -> setting.network()
                .ask(
                        model -> work.apply(new Responses(setting, model, quiet), items.get(i))
                                .toList(),
                        quiet);
        return ParallelLoop.map(items.size(), task, monitor, one).stream()
                .flatMap(List::stream)
                .toList();
    }
}
