package org.clearmain.planning.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.planning.PlanOptions;

/**
 * Which site is visited in each slot, and how much score that removes over the horizon. Each layer of wall is followed
 * through the visits that cut it, so what two jobs share counts once, and a revisit earns only what has grown back.
 * It may be read from several threads while nobody changes it.
 */
final class Timetable {
    static final int EMPTY = -1;

    /** The visits that cut one layer, in order. */
    private final class History {
        private final Layers.Layer layer;
        private int[] visits = new int[0];
        private double[] depths = new double[0];
        private int count;
        private double sum;

        History(Layers.Layer layer) {
            this.layer = layer;
            sum = sumWith(0, 0);
        }

        /** The layer's score summed over the horizon, with one more cut. */
        double sumWith(int slot, double depth) {
            double phi = layer.phi();
            double day = 0;
            double total = 0;
            int place = place(slot);
            for (int i = 0; i <= count; i++) {
                int own = i < place ? i : i - 1;
                double next = slots.day(i == place ? slot : visits[own]);
                total += layer.summed(phi, next - day);
                phi = Math.max(0, layer.grown(phi, next - day) - (i == place ? depth : depths[own]));
                day = next;
            }
            return total + layer.summed(phi, layers.days() - day);
        }

        double phiBefore(int slot) {
            double phi = layer.phi();
            double day = 0;
            for (int i = 0; i < count && visits[i] < slot; i++) {
                phi = Math.max(0, layer.grown(phi, slots.day(visits[i]) - day) - depths[i]);
                day = slots.day(visits[i]);
            }
            return layer.grown(phi, slots.day(slot) - day);
        }

        void add(int slot, double depth) {
            if (count == visits.length) {
                visits = Arrays.copyOf(visits, 2 * count + 2);
                depths = Arrays.copyOf(depths, visits.length);
            }
            int place = place(slot);
            System.arraycopy(visits, place, visits, place + 1, count - place);
            System.arraycopy(depths, place, depths, place + 1, count++ - place);
            visits[place] = slot;
            depths[place] = depth;
            resum();
        }

        void remove(int slot) {
            int place = place(slot);
            System.arraycopy(visits, place + 1, visits, place, --count - place);
            System.arraycopy(depths, place + 1, depths, place, count - place);
            resum();
        }

        private void resum() {
            double before = sum;
            sum = sumWith(0, 0);
            removed += before - sum;
        }

        private int place(int slot) {
            int place = 0;
            while (place < count && visits[place] < slot) {
                place++;
            }
            return place;
        }
    }

    private final Layers layers;
    private final Slots slots;
    private final List<Site> sites;
    private final Upstream upstream;
    private final double[] costs;
    private final double budget;
    private final History[] histories;
    private final int[] visited;
    private double removed;

    /** An empty timetable. */
    Timetable(Layers layers, Slots slots, List<Site> sites, Upstream upstream, PlanOptions options) {
        this.layers = layers;
        this.slots = slots;
        this.sites = sites;
        this.upstream = upstream;
        costs = sites.stream().mapToDouble(site -> site.cost(options.rates())).toArray();
        budget = options.budget().orElse(Double.POSITIVE_INFINITY);
        histories = IntStream.range(0, layers.count())
                .mapToObj(i -> new History(layers.get(i)))
                .toArray(History[]::new);
        visited = new int[slots.count()];
        Arrays.fill(visited, EMPTY);
    }

    Layers layers() {
        return layers;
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

    /** What a visit in an empty slot would add to {@link #removed}. */
    double gain(int slot, int site) {
        Layers.Cuts cuts = sites.get(site).cuts();
        double gain = 0;
        for (int i = 0; i < cuts.layers().length; i++) {
            History history = histories[cuts.layers()[i]];
            gain += history.sum - history.sumWith(slot, cuts.depths()[i]);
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
                histories[layer].remove(slot);
            }
        }
        visited[slot] = site;
        if (site != EMPTY) {
            Layers.Cuts cuts = sites.get(site).cuts();
            for (int i = 0; i < cuts.layers().length; i++) {
                histories[cuts.layers()[i]].add(slot, cuts.depths()[i]);
            }
        }
    }

    void setAll(int[] visits) {
        for (int slot = 0; slot < visits.length; slot++) {
            set(slot, visits[slot]);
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
