package org.clearmain.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.clearmain.task.InputException;
import org.clearmain.units.Figures;

/**
 * Readings of one quantity at rising times, which need not be evenly spaced. A missing reading is NaN. Its neighbours
 * stand in for it, except in a {@linkplain #gaps gap}. Immutable.
 */
public final class Series {
    private final String name;
    private final Timeline timeline;
    private final double[] times;
    private final double[] values;
    private final List<Period> gaps;

    private Series(String name, Timeline timeline, double[] times, double[] values, List<Period> gaps) {
        this.name = name;
        this.timeline = timeline;
        this.times = times;
        this.values = values;
        this.gaps = gaps;
    }

    /**
     * A series with no gaps.
     *
     * @param name what messages call it
     * @throws InputException if it has no reading, or its times do not rise
     */
    public static Series of(String name, Timeline timeline, double[] times, double[] values) {
        if (times.length != values.length) {
            throw new IllegalArgumentException(name + " needs one value for each time");
        }
        boolean read = false;
        for (int i = 0; i < times.length; i++) {
            if (!Double.isFinite(times[i]) || Double.isInfinite(values[i])) {
                throw new InputException("Reading " + (i + 1) + " of " + name + " is not a finite number.");
            }
            if (i > 0 && times[i] <= times[i - 1]) {
                throw new InputException("The times of " + name + " must rise, but " + timeline.describe(times[i])
                        + " follows " + timeline.describe(times[i - 1]) + ".");
            }
            read |= !Double.isNaN(values[i]);
        }
        if (!read) {
            throw new InputException(name + " has no readings.");
        }
        return new Series(name, timeline, times.clone(), values.clone(), List.of());
    }

    /** With periods in which nothing is known, which must not overlap. */
    public Series withGaps(List<Period> unknown) {
        return new Series(
                name,
                timeline,
                times,
                values,
                unknown.stream()
                        .sorted(Comparator.comparingDouble(Period::from))
                        .toList());
    }

    /**
     * With the readings of some rows taken as missing.
     *
     * @throws InputException if that leaves none
     */
    public Series without(IntPredicate rows) {
        double[] kept = new double[values.length];
        Arrays.setAll(kept, row -> rows.test(row) ? Double.NaN : values[row]);
        return of(name, timeline, times, kept).withGaps(gaps);
    }

    /** Without the missing readings. */
    public Series known() {
        if (Arrays.stream(values).noneMatch(Double::isNaN)) {
            return this;
        }
        int[] kept =
                IntStream.range(0, size()).filter(i -> !Double.isNaN(values[i])).toArray();
        return new Series(
                name,
                timeline,
                Arrays.stream(kept).mapToDouble(this::time).toArray(),
                Arrays.stream(kept).mapToDouble(this::value).toArray(),
                gaps);
    }

    public String name() {
        return name;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** At least 1. */
    public int size() {
        return times.length;
    }

    public double time(int index) {
        return times[index];
    }

    public double value(int index) {
        return values[index];
    }

    public double[] times() {
        return times.clone();
    }

    public double[] values() {
        return values.clone();
    }

    /** From the first time to the last. */
    public Period span() {
        return new Period(times[0], times[times.length - 1]);
    }

    /** The periods that were too long to bridge, in order. */
    public List<Period> gaps() {
        return gaps;
    }

    /** The index of the highest reading; the first, if several are equal. */
    public int peak() {
        int peak = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[peak] || Double.isNaN(values[peak])) {
                peak = i;
            }
        }
        return peak;
    }

    /** The highest reading within a period; NaN if there is none. */
    public double highest(Period period) {
        return Arrays.stream(values, indexAt(Math.nextDown(period.from())) + 1, indexAt(Math.nextDown(period.to())) + 1)
                .filter(value -> !Double.isNaN(value))
                .max()
                .orElse(Double.NaN);
    }

    /** The index of the last reading at or before a time; -1 if there is none. */
    public int indexAt(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 2;
    }

    /** The value at each of these rising times, if every reading holds until the next. The first holds before it, and a gap gives NaN. */
    public double[] held(double... at) {
        Series known = known();
        double[] result = new double[at.length];
        int row = at.length == 0 ? 0 : Math.max(0, known.indexAt(at[0]));
        for (int i = 0; i < at.length; i++) {
            while (row + 1 < known.times.length && known.times[row + 1] <= at[i]) {
                row++;
            }
            result[i] = !gaps.isEmpty() && isInGap(at[i]) ? Double.NaN : known.values[row];
        }
        return result;
    }

    /** The value at each of these times, on straight lines between readings. It is level beyond the ends, and a gap gives NaN. */
    public double[] interpolated(double... at) {
        Series known = known();
        return Arrays.stream(at)
                .map(time -> isInGap(time) ? Double.NaN : known.between(time))
                .toArray();
    }

    public boolean isInGap(double time) {
        int low = 0;
        int high = gaps.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (gaps.get(middle).to() <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < gaps.size() && gaps.get(low).contains(time);
    }

    /**
     * Checks that another series can be set beside this one.
     *
     * @throws InputException if their times are of different kinds
     */
    public void requireSameClock(Series other) {
        if (!timeline.agreesWith(other.timeline)) {
            throw new InputException(name + " has " + timeline + ", but " + other.name + " has " + other.timeline + ". "
                    + (timeline.isDated() == other.timeline.isDated()
                            ? "Give the time zone of the logs."
                            : "Give dates in both, or in neither."));
        }
    }

    /**
     * Checks that another series can be set beside this one, and covers some of the same time.
     *
     * @throws InputException if not
     */
    public void requireOverlap(Series other) {
        requireSameClock(other);
        if (other.span().to() < span().from() || other.span().from() > span().to()) {
            throw new InputException("The logs do not overlap: " + name + " runs from " + timeline.describe(span())
                    + ", and " + other.name + " from " + timeline.describe(other.span())
                    + ". Check their dates, and use logs of the same period.");
        }
    }

    private double between(double time) {
        int row = indexAt(time);
        if (row < 0 || row == times.length - 1) {
            return values[Math.max(0, row)];
        }
        return values[row] + (values[row + 1] - values[row]) * (time - times[row]) / (times[row + 1] - times[row]);
    }

    @Override
    public String toString() {
        return name + ", " + Figures.count(size(), "reading");
    }
}
