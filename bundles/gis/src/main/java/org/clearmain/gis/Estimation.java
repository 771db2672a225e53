package org.clearmain.gis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.clearmain.task.InputException;
import org.jspecify.annotations.Nullable;

/** What is known, or to be assumed, in estimating hydraulics from the mains alone. Immutable, and in SI. */
public final class Estimation {
    /** Assumes everything. */
    public static final Estimation DEFAULT = new Estimation();

    /** Wider than this, in metres, and an end would reach the main across the street. */
    private static final double WIDEST_TOLERANCE = 20;

    /** In m³/s: several times what the largest city uses. */
    private static final double GREATEST_DEMAND = 500;

    private static final double STEEPEST_SLOPE = 0.01;

    private OptionalDouble demand = OptionalDouble.empty();
    private Optional<String> profile = Optional.empty();
    private double tolerance = 0.5;
    private double headSlope = 0.001;

    private Estimation() {}

    /** States the daily mean demand of all the mains together, in m³/s. */
    public Estimation withDemand(double mean) {
        require(mean > 0 && mean <= GREATEST_DEMAND, "The demand must be above 0, and at most 500 m3/s.");
        return with(copy -> copy.demand = OptionalDouble.of(mean));
    }

    /** Goes back to a usual demand for each kilometre. */
    public Estimation withoutDemand() {
        return with(copy -> copy.demand = OptionalDouble.empty());
    }

    /** Shapes the day: {@code residential}, {@code flat}, factors such as {@code 0.3,1,0.7}, or the path of a CSV. */
    public Estimation withProfile(String shape) {
        return with(copy -> copy.profile = Optional.of(shape));
    }

    /** States how near, in metres, the loose end of a line must be to another line to join it. */
    public Estimation withTolerance(double metres) {
        require(metres >= 0 && metres <= WIDEST_TOLERANCE, "The tolerance must be from 0 to 20 m.");
        return with(copy -> copy.tolerance = metres);
    }

    /** States how far the heads of feeds may differ, for each metre between them. At 0 they stand level all day. */
    public Estimation withHeadSlope(double slope) {
        require(slope >= 0 && slope <= STEEPEST_SLOPE, "The slope of head must be from 0 to 10 m a kilometre.");
        return with(copy -> copy.headSlope = slope);
    }

    public OptionalDouble demand() {
        return demand;
    }

    public Optional<String> profile() {
        return profile;
    }

    public double tolerance() {
        return tolerance;
    }

    public double headSlope() {
        return headSlope;
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new InputException(rule);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Estimation that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<@Nullable Object> parts() {
        return Arrays.asList(demand, profile, tolerance, headSlope);
    }

    private Estimation with(Consumer<Estimation> change) {
        Estimation copy = new Estimation();
        copy.demand = demand;
        copy.profile = profile;
        copy.tolerance = tolerance;
        copy.headSlope = headSlope;
        change.accept(copy);
        return copy;
    }
}
