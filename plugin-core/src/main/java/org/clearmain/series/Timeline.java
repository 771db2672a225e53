package org.clearmain.series;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import org.clearmain.units.Figures;
import org.jspecify.annotations.Nullable;

/** What the times of a series mean. They are always seconds, so that a span is a difference. Immutable. */
public final class Timeline {
    /** Seconds from the start of a trial, with no date. */
    public static final Timeline ELAPSED = new Timeline(false, null);

    /** Dates and times as a logger wrote them, in no stated zone: seconds from 1970 on a clock that never changes. */
    public static final Timeline CLOCK = new Timeline(true, null);

    private final boolean dated;
    private final @Nullable ZoneId zone;

    private Timeline(boolean dated, @Nullable ZoneId zone) {
        this.dated = dated;
        this.zone = zone;
    }

    /** Seconds from 1970 in UTC, shown in a zone. */
    public static Timeline in(ZoneId zone) {
        return new Timeline(true, zone);
    }

    public boolean isDated() {
        return dated;
    }

    public Optional<ZoneId> zone() {
        return Optional.ofNullable(zone);
    }

    /** What a clock on site showed, to the millisecond. An undated timeline starts on 1970-01-01. */
    public LocalDateTime local(double time) {
        return LocalDateTime.ofInstant(instant(time), requireNonNullElse(zone, ZoneOffset.UTC));
    }

    /** The time at which a clock on site showed this; the first, if it did so twice. */
    public double time(LocalDateTime local) {
        return (double) local.atZone(requireNonNullElse(zone, ZoneOffset.UTC))
                        .toInstant()
                        .toEpochMilli()
                / 1000;
    }

    /** For files: ISO 8601, with the offset if there is a zone, or plain seconds if there is no date. */
    public String format(double time) {
        if (!dated) {
            return Figures.significant(time, 12);
        }
        return zone == null
                ? local(time).toString()
                : instant(time).atZone(zone).toOffsetDateTime().toString();
    }

    /** For messages: to the second, and with its unit if there is no date. */
    public String describe(double time) {
        return dated ? local(Math.rint(time)).toString().replace('T', ' ') : Figures.significant(time, 7) + " s";
    }

    public String describe(Period period) {
        return describe(period.from()) + " to " + describe(period.to());
    }

    /** Whether a time on this means the same moment as on another. */
    public boolean agreesWith(Timeline other) {
        return dated == other.dated && (zone == null) == (other.zone == null);
    }

    private static Instant instant(double time) {
        return Instant.ofEpochMilli(Math.round(time * 1000));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Timeline that && dated == that.dated && Objects.equals(zone, that.zone);
    }

    @Override
    public int hashCode() {
        return Objects.hash(dated, zone);
    }

    @Override
    public String toString() {
        if (!dated) {
            return "times from the start, with no date";
        }
        return zone == null ? "dates with no time zone" : "dates in the zone " + zone;
    }
}
