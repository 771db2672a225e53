package org.clearmain.planning.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Takes the jobs that are not worth doing out of a timetable. Its dates were chosen for a full programme, so the jobs
 * that are left would be bunched, with idle years between. They are moved to the dates that suit them now.
 */
final class Thinning {
    private static final int SWEEPS = 3;

    /** Walls take years to fill, so a job gains nothing by a finer choice of date than this. */
    private static final int DATES_A_YEAR = 12;

    /** A change that adds less than this share of what the timetable removes is rounding. */
    private static final double NOISE = 1e-9;

    private record Visit(int slot, int site, double surplus) {}

    private final Timetable table;
    private final IntToDoubleFunction least;

    /** Those that the full programme visits, which alone are known to have passed their check. */
    private final int[] sites;

    /** Takes what a visit to each site must add, in the timetable's own measure. */
    Thinning(Timetable table, IntToDoubleFunction least) {
        this.table = table;
        this.least = least;
        sites = Arrays.stream(table.filled()).map(table::at).distinct().toArray();
    }

    /**
     * Says whether it changed anything.
     *
     * @param fillsGaps whether a site comes back wherever a gap has made it worth a visit
     */
    boolean run(boolean fillsGaps) {
        if (table.dropBelow(least) == 0) {
            return false;
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Arrays.stream(table.filled()).forEach(this::move);
            boolean added = fillsGaps;
            while (added) {
                added = attempt(() -> best(sites).ifPresent(this::put));
            }
            table.dropBelow(least);
        }
        return true;
    }

    private void move(int slot) {
        int site = table.at(slot);
        if (site != Timetable.EMPTY) {
            attempt(() -> {
                table.set(slot, Timetable.EMPTY);
                best(site).ifPresent(this::put);
            });
        }
    }

    private Optional<Visit> best(int... among) {
        int stride = Math.max(1, table.slots().perYear() / DATES_A_YEAR);
        return IntStream.iterate(0, slot -> slot < table.slots().count(), slot -> slot + stride)
                .filter(slot -> table.at(slot) == Timetable.EMPTY)
                .boxed()
                .flatMap(slot -> Arrays.stream(among)
                        .filter(site -> table.cost(site) <= table.left(slot) && !table.visitsThatDay(slot, site))
                        .mapToObj(site -> new Visit(slot, site, table.gain(slot, site) - least.applyAsDouble(site))))
                .max(Comparator.comparingDouble(Visit::surplus));
    }

    private void put(Visit visit) {
        table.set(visit.slot(), visit.site());
        table.putUpstreamFirst(visit.slot());
        table.dropSecondVisitsOfADay();
    }

    /** Makes a change, and keeps it only if it helps. */
    private boolean attempt(Runnable change) {
        int[] visits = table.visits();
        double toBeat = surplus() + NOISE * Math.abs(table.removed());
        change.run();
        boolean helps = surplus() > toBeat && !Arrays.equals(visits, table.visits());
        if (!helps) {
            table.setAll(visits);
        }
        return helps;
    }

    /** What the jobs remove, beyond what they must. */
    private double surplus() {
        return table.removed()
                - Arrays.stream(table.filled())
                        .map(table::at)
                        .mapToDouble(least)
                        .sum();
    }
}
