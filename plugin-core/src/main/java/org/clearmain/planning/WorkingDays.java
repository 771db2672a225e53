package org.clearmain.planning;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clearmain.task.InputException;

/** The days on which crews can work: weekdays, but for 24 December to 1 January. Immutable. */
public final class WorkingDays {
    /** In any month, after two weeks' notice. */
    public static final WorkingDays USUAL = new WorkingDays(14, EnumSet.allOf(Month.class), Set.of());

    /** Days. The first year must keep some dates. */
    private static final int LONGEST_LEAD = 300;

    private static final MonthDay CHRISTMAS_EVE = MonthDay.of(Month.DECEMBER, 24);
    private static final Pattern MONTHS = Pattern.compile("(0?[1-9]|1[0-2])(?:\\s*-\\s*(0?[1-9]|1[0-2]))?");

    private final int lead;
    private final Set<Month> months;
    private final Set<LocalDate> blackout;

    private WorkingDays(int lead, Set<Month> months, Set<LocalDate> blackout) {
        this.lead = lead;
        this.months = months;
        this.blackout = blackout;
    }

    /**
     * Sets the days from the as-of date before which no job falls.
     *
     * @throws InputException unless they are from 0 to 300
     */
    public WorkingDays withLead(int days) {
        if (days < 0 || days > LONGEST_LEAD) {
            throw new InputException("The lead time must be from 0 to " + LONGEST_LEAD + " days.");
        }
        return new WorkingDays(days, months, blackout);
    }

    /**
     * Keeps work to some months, written as {@code 4-10}, {@code 11-2} or {@code 3-5,9}.
     *
     * @throws InputException for anything else
     */
    public WorkingDays withMonths(String written) {
        Set<Month> chosen = EnumSet.noneOf(Month.class);
        for (String part : written.split(",", -1)) {
            Matcher range = MONTHS.matcher(part.strip());
            if (!range.matches()) {
                throw new InputException("'" + written + "' is not a list of months. Write it like 4-10 or 3-5,9.");
            }
            Month month = Month.of(Integer.parseInt(range.group(1)));
            Month last = range.group(2) == null ? month : Month.of(Integer.parseInt(range.group(2)));
            for (chosen.add(last); month != last; month = month.plus(1)) {
                chosen.add(month);
            }
        }
        return new WorkingDays(lead, chosen, blackout);
    }

    /** Rules out these dates as well. */
    public WorkingDays withBlackout(Collection<LocalDate> dates) {
        return new WorkingDays(lead, months, Set.copyOf(dates));
    }

    /** In days. */
    public int lead() {
        return lead;
    }

    /** Whether a job may start on a date. One that runs past midnight needs the next day too. */
    public boolean allow(LocalDate date, boolean overnight) {
        return date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0
                && months.contains(date.getMonth())
                && !isRuledOut(date)
                && (!overnight || allow(date.plusDays(1), false));
    }

    private boolean isRuledOut(LocalDate date) {
        return blackout.contains(date)
                || date.getDayOfYear() == 1
                || !MonthDay.from(date).isBefore(CHRISTMAS_EVE);
    }
}
