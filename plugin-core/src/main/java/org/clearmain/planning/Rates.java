package org.clearmain.planning;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.clearmain.task.InputException;
import org.clearmain.units.Si;

/** What work costs, in the user's own currency. Each method throws an {@link InputException} for a bad value. Immutable. */
public final class Rates {
    /** Round figures that stand in until the user gives real ones. */
    public static final Rates PLACEHOLDERS =
            new Rates(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    private final OptionalDouble crew;
    private final OptionalDouble setUp;
    private final OptionalDouble water;
    private final OptionalDouble discount;

    private Rates(OptionalDouble crew, OptionalDouble setUp, OptionalDouble water, OptionalDouble discount) {
        this.crew = crew;
        this.setUp = setUp;
        this.water = water;
        this.discount = discount;
    }

    public Rates withCrew(double perHour) {
        return new Rates(checked("crew rate", perHour), setUp, water, discount);
    }

    public Rates withSetUp(double seconds) {
        return new Rates(crew, checked("set-up time", seconds), water, discount);
    }

    public Rates withWater(double perCubicMetre) {
        return new Rates(crew, setUp, checked("price of water", perCubicMetre), discount);
    }

    public Rates withDiscount(double sharePerYear) {
        return new Rates(crew, setUp, water, checked("discount rate", sharePerYear));
    }

    /** For each hour of a crew and its van. */
    public double crew() {
        return crew.orElse(100);
    }

    /** Seconds of travel, setting up and packing up, for each job. */
    public double setUp() {
        return setUp.orElse(Si.HOUR);
    }

    /** For each m³ run to waste. */
    public double water() {
        return water.orElse(1);
    }

    /** A share a year: 0.035 is 3.5%. */
    public double discount() {
        return discount.orElse(0.035);
    }

    /** The names of the rates that the user has not given. */
    public List<String> placeholders() {
        return Stream.of(
                        Map.entry("crew rate", crew),
                        Map.entry("set-up time", setUp),
                        Map.entry("price of water", water),
                        Map.entry("discount rate", discount))
                .filter(rate -> rate.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Of a job that runs for so many seconds and wastes so many m³. */
    public double cost(double seconds, double volume) {
        return crew() * (setUp() + seconds) / Si.HOUR + water() * volume;
    }

    /** What a cost so many days ahead is worth today. */
    public double presentValue(double cost, long days) {
        return cost / Math.pow(1 + discount(), (double) days * Si.DAY / Si.YEAR);
    }

    private static OptionalDouble checked(String what, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new InputException("The " + what + " must be 0 or more.");
        }
        return OptionalDouble.of(value);
    }
}
