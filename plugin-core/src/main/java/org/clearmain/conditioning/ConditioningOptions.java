package org.clearmain.conditioning;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.clearmain.task.InputException;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/** What a design must reach, and within what. Each method throws an {@link InputException} for a bad value. Immutable. */
public final class ConditioningOptions {
    /** NTU: the limit at the works. */
    public static final double DEFAULT_LIMIT = 1;

    // Written only on a fresh copy, before it is handed out.
    private final Target target;
    private double limit = DEFAULT_LIMIT;
    private double margin = 0.05;
    private double leastHold = 15 * Si.MINUTE;
    private double greatestHold = Double.POSITIVE_INFINITY;
    private OptionalDouble resolution = OptionalDouble.empty();
    private double workingDay = Si.DAY;

    private ConditioningOptions(Target target) {
        this.target = target;
    }

    /** Within 1 NTU less a margin of 5%, with holds of 15 minutes or more, at any hour. */
    public static ConditioningOptions of(Target target) {
        return new ConditioningOptions(target);
    }

    /** Sets the highest turbidity allowed at the outlet, in NTU, background included. */
    public ConditioningOptions withLimit(double ntu) {
        require(ntu > 0 && Double.isFinite(ntu), "The turbidity limit must be more than 0 NTU.");
        return changed(copy -> copy.limit = ntu);
    }

    /** Sets the share of the limit that the design leaves unused. */
    public ConditioningOptions withMargin(double share) {
        require(share >= 0 && share < 1, "The safety margin must be at least 0% and less than 100%.");
        return changed(copy -> copy.margin = share);
    }

    /** Sets the least and greatest hold in seconds. The greatest counts working hours only, and may be infinite. */
    public ConditioningOptions withHolds(double least, double greatest) {
        require(least >= 1 && Double.isFinite(least), "The least hold must be at least 1 s.");
        require(greatest >= least, "The greatest hold cannot be less than the least, " + Figures.span(least) + ".");
        return changed(copy -> {
            copy.leastHold = least;
            copy.greatestHold = greatest;
        });
    }

    /** Sets the smallest change of flow that the valve can make, in m³/s. Every step but the last is a multiple of it. */
    public ConditioningOptions withResolution(double flow) {
        require(flow >= 1e-9 && Double.isFinite(flow), "The valve's resolution must be more than 0.");
        return changed(copy -> copy.resolution = OptionalDouble.of(flow));
    }

    /** Sets the seconds of each day in which the valve may be moved. Between them, the flow is held. */
    public ConditioningOptions withWorkingDay(double seconds) {
        require(seconds >= Si.MINUTE && seconds <= Si.DAY, "The working day must be from 1 min to 24 h.");
        return changed(copy -> copy.workingDay = seconds);
    }

    public Target target() {
        return target;
    }

    public double limit() {
        return limit;
    }

    public double margin() {
        return margin;
    }

    /** The limit less the margin, in NTU: what the design keeps within. */
    public double ceiling() {
        return limit * (1 - margin);
    }

    public double leastHold() {
        return leastHold;
    }

    public double greatestHold() {
        return greatestHold;
    }

    /** Empty for a round figure near 1% of the target, or finer if the main needs it. */
    public OptionalDouble resolution() {
        return resolution;
    }

    public double workingDay() {
        return workingDay;
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new InputException(rule);
        }
    }

    private ConditioningOptions changed(Consumer<ConditioningOptions> change) {
        ConditioningOptions copy = new ConditioningOptions(target);
        copy.limit = limit;
        copy.margin = margin;
        copy.leastHold = leastHold;
        copy.greatestHold = greatestHold;
        copy.resolution = resolution;
        copy.workingDay = workingDay;
        change.accept(copy);
        return copy;
    }
}
