package org.clearmain.loggers.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearmain.files.Column;
import org.clearmain.files.Csv;
import org.clearmain.loggers.Log;
import org.clearmain.loggers.LogOptions;
import org.clearmain.loggers.Measure;
import org.clearmain.series.Series;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Quantity;

/** A log whose layout and times are known, from which series are taken by name or by what they measure. */
final class CsvLog implements Log {
    private static final int LISTED = 12;

    private final Csv table;
    private final LogOptions options;
    private final Monitor monitor;
    private final LogLayout layout;
    private final LogTimes times;
    private final List<Channel> channels;
    private final QualityFlags flags;
    private final Set<Measure> unitAssumed = EnumSet.noneOf(Measure.class);

    CsvLog(Csv table, LogOptions options, Monitor monitor) {
        this.table = table;
        this.options = options;
        this.monitor = monitor;
        layout = new LogLayout(table, monitor);
        times = new LogTimes(table, layout, options, monitor);
        channels = layout.channels(monitor);
        flags = new QualityFlags(
                table, channels.stream().map(Channel::column).distinct().toList());
        if (channels.isEmpty()) {
            throw new InputException(table.file() + " has times, but no column of readings.");
        }
    }

    @Override
    public List<String> names() {
        return channels.stream().map(Channel::name).toList();
    }

    @Override
    public boolean has(Measure measure) {
        return channels.stream().anyMatch(channel -> channel.evidence(measure) > 0);
    }

    @Override
    public Series series(Measure measure) {
        return series(measure, evident(measure, channels));
    }

    @Override
    public Series series(Measure measure, String name) {
        List<Channel> named = Stream.<Predicate<Channel>>of(
                        channel -> channel.name().equals(name)
                                || channel.column().heading().equals(name),
                        channel -> Column.folded(channel.name()).equals(Column.folded(name)),
                        channel -> channel.meter().equalsIgnoreCase(name)
                                || channel.column().isCalled(name))
                .map(test -> channels.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        table.file() + " has no series called '" + name + "'. It has: " + listed(channels) + "."));
        return series(measure, named);
    }

    List<Channel> channels() {
        return channels;
    }

    private Channel evident(Measure measure, List<Channel> among) {
        List<Channel> possible =
                among.stream().filter(channel -> channel.mayHold(measure)).toList();
        int best = possible.stream()
                .mapToInt(channel -> channel.evidence(measure))
                .max()
                .orElseThrow(() -> new InputException(table.file() + " has no " + Units.noun(measure) + ". It has: "
                        + listed(among) + ". Head the column like '" + Units.noun(measure) + " ["
                        + Units.usual(measure).get(0) + "]'."));
        List<Channel> likeliest = possible.stream()
                .filter(channel -> channel.evidence(measure) == best)
                .toList();
        if (likeliest.size() > 1) {
            throw new InputException(table.file() + " has more than one series that could be the " + Units.noun(measure)
                    + ": " + listed(likeliest) + ". Name the one to use.");
        }
        if (best == 0 && among.size() > 1) {
            monitor.report(Problem.warning(
                            "column_assumed",
                            "No series is named as the " + Units.noun(measure) + ", so '"
                                    + likeliest.get(0).name() + "' is taken for it.")
                    .at(table.file().toString()));
        }
        return likeliest.get(0);
    }

    /** From series that were asked for by name. If there is only one, it is taken at the user's word. */
    Series series(Measure measure, List<Channel> named) {
        return series(measure, named.size() == 1 ? named.get(0) : evident(measure, named));
    }

    private Series series(Measure measure, Channel channel) {
        Series series =
                new Readings(table, layout.rows(), times, channel, monitor).series(flags, conversion(measure, channel));
        // A temperature or an accumulation period changes slowly, and holds for however long.
        boolean isSlow = measure == Measure.TEMPERATURE || measure == Measure.ACCUMULATION;
        return isSlow ? series : Gaps.mark(series, options.longestBridge(), monitor);
    }

    private DoubleUnaryOperator conversion(Measure measure, Channel channel) {
        Optional<String> given = measure == Measure.FLOW ? options.flowUnit() : Optional.empty();
        Optional<String> stated = channel.unitAs(measure);
        if (stated.isPresent()
                && given.isPresent()
                && !Quantity.FLOW.find(stated.get()).equals(Quantity.FLOW.find(given.get()))) {
            monitor.report(Problem.warning(
                            "unit_conflict",
                            "'" + channel.name() + "' is read in " + stated.get() + ", as the log states, and not in "
                                    + given.get() + " (--flow-unit). If the log is wrong, mend its heading.")
                    .at(table.file().toString()));
        }
        String unit = stated.or(() -> given).orElseGet(() -> assumedUnit(measure, channel));
        return Units.conversion(measure, unit)
                .orElseThrow(() -> new InputException(
                        table.file() + ": '" + unit + "', in '" + channel.name() + "', is not a unit of "
                                + Units.noun(measure) + ". Use " + String.join(", ", Units.usual(measure)) + "."));
    }

    private synchronized String assumedUnit(Measure measure, Channel channel) {
        String unit = Units.usual(measure).get(0);
        if (measure != Measure.TURBIDITY && unitAssumed.add(measure)) {
            monitor.report(Problem.warning(
                            "unit_assumed",
                            "The " + Units.noun(measure) + " has no unit, and is read as " + unit
                                    + ". State it in the heading, like '"
                                    + channel.column().name() + " [" + unit + "]'.")
                    .at(table.file().toString()));
        }
        return unit;
    }

    static String listed(List<Channel> some) {
        return some.stream().limit(LISTED).map(Channel::name).collect(Collectors.joining(", "))
                + (some.size() > LISTED ? " and " + (some.size() - LISTED) + " more" : "");
    }
}
