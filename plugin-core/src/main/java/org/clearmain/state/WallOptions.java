package org.clearmain.state;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.clearmain.parameters.ParameterRules;
import org.clearmain.task.InputException;
import org.jspecify.annotations.Nullable;

/** What decides each pipe's wall, apart from the pipe and its hydraulics. Immutable. */
public final class WallOptions {
    private final LocalDate asOf;
    private final @Nullable LocalDate cleaned;
    private final ParameterRules rules;
    private final List<StoredWall> stored;

    private WallOptions(LocalDate asOf, @Nullable LocalDate cleaned, ParameterRules rules, List<StoredWall> stored) {
        this.asOf = asOf;
        this.cleaned = cleaned;
        this.rules = rules;
        this.stored = stored;
    }

    /** Walls at the start of a date, with default parameters and nothing stored. */
    public static WallOptions asOf(LocalDate date) {
        return new WallOptions(date, null, ParameterRules.NONE, List.of());
    }

    /** Gives a cleaning date to the pipes that have none. */
    public WallOptions withCleaned(LocalDate date) {
        if (date.isAfter(asOf)) {
            throw new InputException(
                    "The cleaning date " + date + " is after the as-of date " + asOf + ". Change one of them.");
        }
        return new WallOptions(asOf, date, rules, stored);
    }

    public WallOptions withRules(ParameterRules overrides) {
        return new WallOptions(asOf, cleaned, overrides, stored);
    }

    /** Goes on from the walls of an earlier run. */
    public WallOptions withStored(List<StoredWall> walls) {
        LocalDate latest = walls.stream()
                .map(StoredWall::date)
                .max(Comparator.naturalOrder())
                .orElse(asOf);
        if (latest.isAfter(asOf)) {
            throw new InputException("The stored walls are from " + latest + ", after the as-of date " + asOf
                    + ". A wall cannot go back in time: use an as-of date from " + latest + " on.");
        }
        return new WallOptions(asOf, cleaned, rules, List.copyOf(walls));
    }

    public LocalDate date() {
        return asOf;
    }

    public Optional<LocalDate> cleaned() {
        return Optional.ofNullable(cleaned);
    }

    public ParameterRules rules() {
        return rules;
    }

    public List<StoredWall> stored() {
        return stored;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WallOptions that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<@Nullable Object> parts() {
        return Arrays.asList(asOf, cleaned, rules, stored);
    }
}
