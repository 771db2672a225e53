package org.clearmain.planning.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.clearmain.task.Monitor;

/**
 * Looks for the timetable that removes the most. It fills the slots greedily, then changes one job or swaps two for as
 * long as that helps; where the problem is small, it also shakes the best answer and settles it again. The effort
 * depends only on the size of the problem, so the answer is the same on any machine.
 */
final class BestSearch {
    private static final int MOST_SWEEPS = 6;

    /** A sweep that adds less than this share ends the search. */
    private static final double SETTLED = 3e-3;

    /** The best few sites are tried in a slot, since putting upstream first may cost the best its lead. */
    private static final int TRIED = 4;

    /** Jobs are swapped only with those so many slots away or fewer. */
    private static final int SWAP_REACH = 6;

    private static final int MOST_SHAKES = 200;

    /** In layers weighed, for all the shakes together. */
    private static final double SHAKING_EFFORT = 5e6;

    /** Fewer sites than this are weighed faster on one thread. */
    private static final int PARALLEL_FROM = 40;

    private final Timetable table;
    private final int[] usable;
    private final Monitor monitor;
    private final int slots;

    /** Less than this is rounding. */
    private final double noise;

    BestSearch(Timetable table, int[] usable, Monitor monitor) {
        this.table = table;
        this.usable = usable;
        this.monitor = monitor;
        slots = table.slots().count();
        noise = 1e-9
                * Arrays.stream(usable)
                        .mapToDouble(site -> table.scores()
                                .scoreRemovedBy(table.sites().get(site).cuts()))
                        .max()
                        .orElse(0);
    }

    /** Goes on from whatever the timetable holds. */
    void run() {
        if (usable.length == 0) {
            return;
        }
        if (table.hasBudget()) {
            fillByValueForMoney();
        }
        settle(true);
        double weighed = Arrays.stream(usable)
                .mapToDouble(site -> table.sites().get(site).cuts().layers().length)
                .sum();
        double sweep = slots * weighed * (1 + 8.0 * Math.min(slots, SWAP_REACH) / usable.length);
        int shakes = (int) Math.min(MOST_SHAKES, SHAKING_EFFORT / (1 + sweep));
        Random random = new Random(0);
        for (int shake = 0; shake < shakes; shake++) {
            monitor.checkpoint("Choosing jobs", (double) shake / shakes);
            attempt(() -> {
                shake(random);
                settle(false);
            });
        }
    }

    private void fillByValueForMoney() {
        for (int slot = 0; slot < slots; slot++) {
            monitor.checkpoint("Choosing jobs", (double) slot / slots);
            if (table.at(slot) == Timetable.EMPTY) {
                replace(slot, true);
            }
        }
    }

    private void settle(boolean showProgress) {
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double before = table.removed();
            for (int slot = 0; slot < slots; slot++) {
                if (showProgress) {
                    monitor.checkpoint("Choosing jobs", (sweep + (double) slot / slots) / MOST_SWEEPS);
                }
                replace(slot, false);
            }
            swapAll();
            if (table.removed() - before <= SETTLED * before) {
                return;
            }
        }
    }

    private void replace(int slot, boolean perCost) {
        int old = table.at(slot);
        double before = table.removed();
        table.set(slot, Timetable.EMPTY);
        double needed = before - table.removed() + noise;
        double left = table.left(slot);
        IntStream indices = IntStream.range(0, usable.length);
        double[] gains = (usable.length >= PARALLEL_FROM ? indices.parallel() : indices)
                .mapToDouble(i -> table.cost(usable[i]) <= left && !table.visitsThatDay(slot, usable[i])
                        ? table.gain(slot, usable[i])
                        : 0)
                .toArray();
        // A job that earns nothing is dropped.
        table.set(slot, needed > 2 * noise ? old : Timetable.EMPTY);
        table.putUpstreamFirst(slot);
        List<Integer> best = IntStream.range(0, usable.length)
                .filter(i -> gains[i] > needed)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -gains[i] / (perCost ? Math.max(1e-9, table.cost(usable[i])) : 1)))
                .limit(TRIED)
                .toList();
        for (int i : best) {
            if (attempt(() -> put(slot, usable[i]))) {
                return;
            }
        }
    }

    private void swapAll() {
        for (int one = 0; one < slots; one++) {
            for (int other = one + 1; other < Math.min(slots, one + 1 + SWAP_REACH); other++) {
                trySwap(one, other);
            }
        }
    }

    private void trySwap(int one, int other) {
        if (table.at(one) == table.at(other)) {
            return;
        }
        double before = table.removed();
        table.swap(one, other);
        boolean promising = table.removed() > before + noise;
        table.swap(one, other);
        if (promising) {
            attempt(() -> {
                table.swap(one, other);
                table.putUpstreamFirst(one);
                table.putUpstreamFirst(other);
            });
        }
    }

    private void shake(Random random) {
        for (int i = 0; i < 3; i++) {
            int slot = random.nextInt(slots);
            int site = usable[random.nextInt(usable.length)];
            put(slot, Timetable.EMPTY);
            if (table.cost(site) <= table.left(slot)) {
                put(slot, site);
            }
        }
    }

    private void put(int slot, int site) {
        table.set(slot, site);
        table.putUpstreamFirst(slot);
    }

    /** Makes a change, and keeps it only if it removes more within the budget. */
    private boolean attempt(Runnable change) {
        int[] visits = table.visits();
        double before = table.removed();
        change.run();
        table.dropSecondVisitsOfADay();
        int perYear = table.slots().perYear();
        boolean kept = table.removed() > before + noise
                && IntStream.range(0, slots / perYear).allMatch(year -> table.left(year * perYear) >= 0);
        if (!kept) {
            table.setAll(visits);
        }
        return kept;
    }
}
