package org.clearmain.planning.internal;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearmain.planning.PlanOptions;

/**
 * Which site is visited in each slot, and how much score that removes over the horizon. Each layer of wall is followed
 * through the visits that cut it, so what two jobs share counts once, and a revisit earns only what has grown back.
 * It may be read from several threads while nobody changes it.
 */
final class Timetable {
    static final int EMPTY = -1;

    private final ScoreModel scores;
    private final Slots slots;
    private final List<Site> sites;
    private final Upstream upstream;
    private final double[] costs;
    private final PlanOptions options;
    private final double budget;
    private final LayerHistory[] histories;
    private final int[] visited;
    private double removed;

    /** An empty timetable. */
    Timetable(ScoreModel scores, Slots slots, List<Site> sites, Upstream upstream, PlanOptions options) {
        this.scores = scores;
        this.slots = slots;
        this.sites = sites;
        this.upstream = upstream;
        this.options = options;
        costs = sites.stream().mapToDouble(site -> site.cost(options.rates())).toArray();
        budget = options.budget().orElse(Double.POSITIVE_INFINITY);
        histories = IntStream.range(0, scores.count())
                .mapToObj(i -> new LayerHistory(scores.get(i), slots, scores.days()))
                .toArray(LayerHistory[]::new);
        visited = new int[slots.count()];
        Arrays.fill(visited, EMPTY);
    }

    ScoreModel scores() {
        return scores;
    }

    Slots slots() {
        return slots;
    }

    List<Site> sites() {
        return sites;
    }

    /** An index in the sites, or {@link #EMPTY}. */
    int at(int slot) {
        return visited[slot];
    }

    int[] visits() {
        return visited.clone();
    }

    /** In score × days. */
    double removed() {
        return removed;
    }

    double cost(int site) {
        return costs[site];
    }

    boolean hasBudget() {
        return Double.isFinite(budget);
    }

    /** What is left of the budget in a slot's year. */
    double left(int slot) {
        int first = slots.firstOfYear(slot);
        return budget
                - Arrays.stream(visited, first, first + slots.perYear())
                        .filter(site -> site != EMPTY)
                        .mapToDouble(this::cost)
                        .sum();
    }

    /** The slots that have a job, rising. */
    int[] filled() {
        return IntStream.range(0, visited.length)
                .filter(slot -> visited[slot] != EMPTY)
                .toArray();
    }

    /** Whether an earlier or later slot of the same date is at the same place as a site, whatever its valves. */
    boolean visitsThatDay(int slot, int site) {
        for (int way = -1; way <= 1; way += 2) {
            for (int other = slot + way;
                    other >= 0 && other < visited.length && slots.day(other) == slots.day(slot);
                    other += way) {
                if (visited[other] != EMPTY
                        && sites.get(visited[other])
                                .work()
                                .id()
                                .equals(sites.get(site).work().id())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The same visits under another objective, with every cut that they make. Their sites must have been checked. */
    Timetable weighedBy(ScoreModel other) {
        List<Site> recut = sites.stream()
                .map(site -> site.withCuts(other.cutsBy(site.shears())))
                .toList();
        Timetable table = new Timetable(other, slots, recut, upstream, options);
        table.setAll(visited);
        return table;
    }

    /** For each of the {@link #filled} slots, what its job adds to those before it. */
    double[] additions() {
        int[] visits = visits();
        int[] filled = filled();
        double[] added = new double[filled.length];
        for (int i = filled.length - 1; i >= 0; i--) {
            double with = removed;
            set(filled[i], EMPTY);
            added[i] = with - removed;
        }
        setAll(visits);
        return added;
    }

    /** What would be lost without a slot's job. */
    double lossWithout(int slot) {
        int site = visited[slot];
        set(slot, EMPTY);
        double loss = gain(slot, site);
        set(slot, site);
        return loss;
    }

    /** What the visits have taken off the score on the last day of the horizon. */
    double reliefAtEnd() {
        double day = (double) ChronoUnit.DAYS.between(options.start(), options.lastDay());
        return Arrays.stream(histories)
                .mapToDouble(history -> history.reliefOn(day))
                .sum();
    }

    /** The jobs, in order of date. */
    List<WorkedMain.Done> jobs() {
        return Arrays.stream(filled())
                .mapToObj(slot -> WorkedMain.Done.of(
                        slots.date(slot), sites.get(visited[slot]).shears()))
                .toList();
    }

    /**
     * Leaves out each job that adds less than its site must, the weakest first, since its going may save another.
     *
     * @return how many went
     */
    int dropBelow(IntToDoubleFunction least) {
        int[] filled = filled();
        double[] merit = new double[visited.length];
        for (int slot : filled) {
            merit[slot] = lossWithout(slot) / least.applyAsDouble(visited[slot]);
        }
        Arrays.stream(filled)
                .boxed()
                .sorted(Comparator.comparingDouble(slot -> merit[slot]))
                .forEachOrdered(slot -> {
                    if (lossWithout(slot) < least.applyAsDouble(visited[slot])) {
                        set(slot, EMPTY);
                    }
                });
        for (int slot = 0; slot < visited.length; slot += slots.perYear()) {
            putUpstreamFirst(slot);
        }
        dropSecondVisitsOfADay();
        return filled.length - filled().length;
    }

    /** Putting upstream first can bring two visits to one date. */
    void dropSecondVisitsOfADay() {
        for (int slot = visited.length - 1; slot >= 0; slot--) {
            if (visited[slot] != EMPTY && visitsThatDay(slot, visited[slot])) {
                set(slot, EMPTY);
            }
        }
    }

    /** What a visit in an empty slot would add to {@link #removed}. */
    double gain(int slot, int site) {
        ScoreModel.Cuts cuts = sites.get(site).cuts();
        double gain = 0;
        for (int i = 0; i < cuts.layers().length; i++) {
            gain += histories[cuts.layers()[i]].gain(slot, cuts.depths()[i]);
        }
        return gain;
    }

    /** A layer's φ on a slot's date, after the earlier slots' jobs. */
    double phiBefore(int slot, int layer) {
        return histories[layer].phiBefore(slot);
    }

    void set(int slot, int site) {
        if (visited[slot] == site) {
            return;
        }
        if (visited[slot] != EMPTY) {
            for (int layer : sites.get(visited[slot]).cuts().layers()) {
                removed -= histories[layer].remove(slot);
            }
        }
        visited[slot] = site;
        if (site != EMPTY) {
            ScoreModel.Cuts cuts = sites.get(site).cuts();
            for (int i = 0; i < cuts.layers().length; i++) {
                removed += histories[cuts.layers()[i]].add(slot, cuts.depths()[i]);
            }
        }
    }

    void setAll(int[] visits) {
        for (int slot = 0; slot < visits.length; slot++) {
            set(slot, visits[slot]);
        }
    }

    /** Fills an empty timetable with those of some visits that the budget allows, upstream first. */
    void setAffordable(int[] visits) {
        for (int slot = 0; slot < visits.length; slot++) {
            if (visits[slot] != EMPTY && cost(visits[slot]) <= left(slot)) {
                set(slot, visits[slot]);
            }
        }
        for (int slot = 0; slot < visits.length; slot += slots.perYear()) {
            putUpstreamFirst(slot);
        }
    }

    void swap(int one, int other) {
        int site = visited[one];
        set(one, visited[other]);
        set(other, site);
    }

    /** Swaps jobs within a slot's year until no site has its first visit of that year before a site upstream of it. */
    void putUpstreamFirst(int slotOfYear) {
        int first = slots.firstOfYear(slotOfYear);
        int end = first + slots.perYear();
        BitSet done = new BitSet();
        for (int slot = first; slot < end; slot++) {
            if (visited[slot] == EMPTY || done.get(visited[slot])) {
                continue;
            }
            // What is upstream of the new job was upstream of the old, so one pass finds the furthest up.
            for (int later = slot + 1; later < end; later++) {
                if (visited[later] != EMPTY
                        && !done.get(visited[later])
                        && upstream.feeds(
                                sites.get(visited[later]).node(),
                                sites.get(visited[slot]).node())) {
                    swap(slot, later);
                }
            }
            done.set(visited[slot]);
        }
    }
}
