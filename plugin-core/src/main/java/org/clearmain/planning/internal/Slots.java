package org.clearmain.planning.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.clearmain.planning.PlanOptions;

/** The dates on which a job may be done: the same number each year, spread evenly over its weekdays. */
final class Slots {
    /** A budget that would pay for more jobs than this in a year pays for this many. */
    private static final int MOST_PER_YEAR = 1000;

    private final int perYear;
    private final List<LocalDate> dates = new ArrayList<>();
    private final double[] days;

    Slots(LocalDate start, int years, int perYear) {
        this.perYear = perYear;
        for (int year = 0; year < years; year++) {
            List<LocalDate> weekdays = start.plusYears(year)
                    .datesUntil(start.plusYears(year + 1L))
                    .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                    .toList();
            for (int i = 0; i < perYear; i++) {
                dates.add(weekdays.get(i * weekdays.size() / perYear));
            }
        }
        days = dates.stream()
                .mapToDouble(date -> (double) ChronoUnit.DAYS.between(start, date))
                .toArray();
    }

    /** As many as are allowed, or as the budget would pay for at the cheapest site. */
    static Slots of(PlanOptions options, List<Site> sites) {
        double cheapest = sites.stream()
                .mapToDouble(site -> site.cost(options.rates()))
                .min()
                .orElse(0);
        double affordable = options.budget().orElse(Double.POSITIVE_INFINITY) / cheapest;
        int perYear =
                (int) Math.max(1, Math.min(affordable, options.jobsPerYear().orElse(MOST_PER_YEAR)));
        return new Slots(options.start(), options.years(), perYear);
    }

    int count() {
        return days.length;
    }

    int perYear() {
        return perYear;
    }

    /** The first slot of the same year. */
    int firstOfYear(int slot) {
        return slot / perYear * perYear;
    }

    LocalDate date(int slot) {
        return dates.get(slot);
    }

    /** From the as-of date. */
    double day(int slot) {
        return days[slot];
    }
}
