package org.clearmain.loggers;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import org.clearmain.task.InputException;
import org.clearmain.units.Quantity;
import org.clearmain.units.Si;
import org.jspecify.annotations.Nullable;

/** What a log may not say for itself. Immutable. */
public final class LogOptions {
    /** Whether 03/04/2024 is in April or in March. */
    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }

    /** Times as written, dates as they show themselves to be, and gaps bridged up to six hours. */
    public static final LogOptions DEFAULT = new LogOptions(null, null, 6 * Si.HOUR, null);

    private final @Nullable ZoneId zone;
    private final @Nullable DateOrder dateOrder;
    private final double longestBridge;
    private final @Nullable String flowUnit;

    private LogOptions(
            @Nullable ZoneId zone, @Nullable DateOrder dateOrder, double longestBridge, @Nullable String flowUnit) {
        this.zone = zone;
        this.dateOrder = dateOrder;
        this.longestBridge = longestBridge;
        this.flowUnit = flowUnit;
    }

    /** The zone of times that state no offset, and in which all are shown. */
    public LogOptions withZone(ZoneId local) {
        return new LogOptions(local, dateOrder, longestBridge, flowUnit);
    }

    public LogOptions withDateOrder(DateOrder order) {
        return new LogOptions(zone, order, longestBridge, flowUnit);
    }

    /** The longest gap, in seconds, through which the last reading is taken to hold. */
    public LogOptions withLongestBridge(double seconds) {
        if (!(seconds >= 0)) {
            throw new InputException("The longest gap to bridge cannot be negative.");
        }
        return new LogOptions(zone, dateOrder, seconds, flowUnit);
    }

    /** The unit of flows that state none, such as {@code m3/h}. */
    public LogOptions withFlowUnit(String unit) {
        Quantity.FLOW.sizeOf(unit);
        return new LogOptions(zone, dateOrder, longestBridge, unit);
    }

    /**
     * Sets an option as a user writes it, which is how a {@code flows} hydraulics request carries them.
     *
     * @param name {@code time-zone}, {@code date-order} (dmy or mdy), {@code max-gap} or {@code unit} (of flow)
     * @throws InputException if either is not understood
     */
    public LogOptions with(String name, String value) {
        return switch (name) {
            case "time-zone" -> withZone(zone(value));
            case "date-order" -> withDateOrder(order(value));
            case "max-gap" -> withLongestBridge(Quantity.DURATION.parse(value));
            case "unit" -> withFlowUnit(value);
            default ->
                throw new InputException(
                        "Logs have no option '" + name + "'. Use time-zone, date-order, max-gap or unit.");
        };
    }

    public Optional<ZoneId> zone() {
        return Optional.ofNullable(zone);
    }

    public Optional<DateOrder> dateOrder() {
        return Optional.ofNullable(dateOrder);
    }

    /** In seconds. */
    public double longestBridge() {
        return longestBridge;
    }

    public Optional<String> flowUnit() {
        return Optional.ofNullable(flowUnit);
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new InputException(
                    "'" + name + "' is not a time zone. Write it like Europe/London, UTC or +01:00.", e);
        }
    }

    private static DateOrder order(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "dmy" -> DateOrder.DAY_FIRST;
            case "mdy" -> DateOrder.MONTH_FIRST;
            default -> throw new InputException("'" + name + "' is not an order of dates. Use dmy or mdy.");
        };
    }
}
