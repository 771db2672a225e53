package org.clearmain.surge;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.clearmain.task.InputException;
import org.clearmain.units.Si;
import org.clearmain.wall.WallModel;
import org.clearmain.wall.WallStart;
import org.jspecify.annotations.Nullable;

/** The wall, the length of the run and the grid of a surge. Immutable. */
public final class SurgeOptions {
    /** The five-region model's own β, which suits a smooth wall. */
    public static final double STANDARD_BETA = 0.19;

    private static final int MOST_ROWS = 2_000_000;

    private record UsualFlow(double flow, DoubleFunction<WallStart> byShear) {}

    private final WallModel wall;

    private final double duration;
    private DoubleFunction<WallStart> starts;
    private @Nullable UsualFlow usual;
    private OptionalDouble reportStep = OptionalDouble.empty();
    private OptionalInt reaches = OptionalInt.empty();
    private int cylinders = 60;
    private double beta = STANDARD_BETA;
    private double schmidt = 1;
    private double diffusivity = 1e-9;

    private SurgeOptions(WallModel wall, DoubleFunction<WallStart> starts, double duration) {
        this.wall = wall;
        this.starts = starts;
        this.duration = duration;
    }

    /**
     * A run of so many seconds.
     *
     * @param starts the wall at first, by its distance in metres from the reservoir
     */
    public static SurgeOptions of(WallModel wall, DoubleFunction<WallStart> starts, double seconds) {
        require(seconds > 0 && seconds <= 7 * Si.DAY, "The duration must be more than 0, and at most 7 days.");
        return new SurgeOptions(wall, starts, seconds);
    }

    /**
     * Starts every wall as one that is used to a flow in m³/s. Flow models differ in the shear of that flow, so each uses its own.
     *
     * @param byShear the wall that is used to a steady shear in Pa
     */
    public SurgeOptions withUsualFlow(double flow, DoubleFunction<WallStart> byShear) {
        return with(copy -> copy.usual = new UsualFlow(flow, byShear));
    }

    /** With the walls of any usual flow made for one flow model, which gives its steady shear in Pa at a flow in m³/s. */
    public SurgeOptions under(DoubleUnaryOperator steadyShear) {
        if (usual == null) {
            return this;
        }
        WallStart start = usual.byShear().apply(steadyShear.applyAsDouble(usual.flow()));
        return with(copy -> copy.starts = distance -> start);
    }

    /** Asks for results at even times, in seconds. Otherwise they are closest together at the start. */
    public SurgeOptions withReportStep(double seconds) {
        require(
                seconds > 0 && duration / seconds <= MOST_ROWS,
                "The report step must be more than 0, and give at most 2,000,000 rows.");
        return with(copy -> copy.reportStep = OptionalDouble.of(seconds));
    }

    /** Cuts the main into so many reaches. Otherwise they are about 4 m long, and number from 20 to 400. */
    public SurgeOptions withReaches(int count) {
        require(
                count >= 4 && count <= 10_000 && count % 2 == 0,
                "The number of reaches must be even, and from 4 to 10,000.");
        return with(copy -> copy.reaches = OptionalInt.of(count));
    }

    /** Cuts the bore into so many cylinders, in 2-D. */
    public SurgeOptions withCylinders(int count) {
        require(count >= 10 && count <= 1000, "The number of cylinders must be from 10 to 1,000.");
        return with(copy -> copy.cylinders = count);
    }

    /** Sets β of the five-region eddy viscosity, in 2-D. More stands for a rougher wall. */
    public SurgeOptions withBeta(double value) {
        require(value >= 0.11 && value <= 5, "Beta must be from 0.11 to 5. The standard value is 0.19.");
        return with(copy -> copy.beta = value);
    }

    /** Sets the turbulent Schmidt number, in 2-D: eddy viscosity over eddy diffusivity. */
    public SurgeOptions withSchmidt(double number) {
        require(
                number >= 0.1 && number <= 10,
                "The turbulent Schmidt number must be from 0.1 to 10. It is usually near 1.");
        return with(copy -> copy.schmidt = number);
    }

    /** Sets the molecular diffusivity in m²/s, in 2-D. It alone carries material across the viscous sublayer. */
    public SurgeOptions withDiffusivity(double molecular) {
        require(
                molecular > 0 && molecular <= 1e-3,
                "The molecular diffusivity must be more than 0, and at most 0.001 m2/s.");
        return with(copy -> copy.diffusivity = molecular);
    }

    public WallModel wall() {
        return wall;
    }

    /** The wall at first, so many metres from the reservoir. */
    public WallStart startAt(double distance) {
        return starts.apply(distance);
    }

    /** In seconds. */
    public double duration() {
        return duration;
    }

    public OptionalDouble reportStep() {
        return reportStep;
    }

    /** How many reaches a main is cut into: an even number, so that a node lies at its middle. */
    public int reaches(Pipeline main) {
        return reaches.orElse(2 * (int) Math.max(10, Math.min(200, Math.rint(main.length() / 8))));
    }

    public int cylinders() {
        return cylinders;
    }

    public double beta() {
        return beta;
    }

    public double schmidt() {
        return schmidt;
    }

    public double diffusivity() {
        return diffusivity;
    }

    private SurgeOptions with(Consumer<SurgeOptions> change) {
        SurgeOptions copy = new SurgeOptions(wall, starts, duration);
        copy.usual = usual;
        copy.reportStep = reportStep;
        copy.reaches = reaches;
        copy.cylinders = cylinders;
        copy.beta = beta;
        copy.schmidt = schmidt;
        copy.diffusivity = diffusivity;
        change.accept(copy);
        return copy;
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new InputException(rule);
        }
    }
}
