package org.clearmain.surge.internal;

import java.util.Arrays;
import org.clearmain.numeric.Bisection;
import org.clearmain.surge.FlowModel;
import org.clearmain.surge.Pipeline;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/** Says where a surge's results cannot be trusted. */
final class SurgeNotices {
    /** Shears that differ by more than this share are worth a warning. */
    private static final double UNLIKE = 0.15;

    private static final double LEAST_BETA = 0.11;
    private static final double MOST_BETA = 5;

    private SurgeNotices() {}

    static void pressure(FlowModel model, Gauges gauges, Monitor monitor) {
        double lowest = Arrays.stream(gauges.lowestHead).min().orElseThrow();
        if (gauges.vapourTime().isPresent()) {
            monitor.report(
                    Problem.warning(
                            "vapour_pressure",
                            "In " + model.label() + ", pressure falls to vapour pressure after "
                                    + Figures.span(gauges.vapourTime().getAsDouble()) + ", "
                                    + Math.round(gauges.vapourPlace())
                                    + " m from the reservoir. The water column would part, and the model does not hold from then on. Move the valve more slowly."));
        } else if (lowest < 0) {
            monitor.report(Problem.warning(
                    "negative_pressure",
                    "In " + model.label() + ", head falls to " + Figures.significant(lowest, 3)
                            + " m. Below atmospheric pressure, a main can draw in dirty water through its leaks."));
        }
    }

    /** For a 1-D flow that ends at a mean velocity in m/s. */
    static void dispersion(Pipeline main, double velocity, Monitor monitor) {
        if (velocity > 0 && velocity * main.bore() < Profile.LAMINAR * Si.VISCOSITY) {
            monitor.report(
                    Problem.warning(
                            "laminar_flow",
                            "The final flow is laminar, and spreads turbidity far more than the 1-D model's turbulent dispersion does. Use 2-D."));
        }
    }

    /** Compares the 2-D model's friction with the main's own, at a mean velocity in m/s. */
    static void friction(Flow flow, double beta, double velocity, Monitor monitor) {
        Pipeline main = flow.grid.main();
        double wanted = main.friction().shear(velocity * main.area(), main.bore());
        double share = flow.steadyShear(velocity) / wanted;
        if (Math.abs(share - 1) > UNLIKE) {
            double matching = Bisection.greatest(
                    LEAST_BETA,
                    MOST_BETA,
                    trial -> Si.DENSITY
                                    * Math.pow(
                                            new Profile(flow.rings, new FiveRegions(trial)).shearVelocity(velocity), 2)
                            <= wanted);
            boolean found = matching > 1.01 * LEAST_BETA && matching < 0.99 * MOST_BETA;
            monitor.report(Problem.warning(
                    "friction_differs",
                    "The 2-D model knows nothing of roughness. With a beta of "
                            + Figures.significant(beta, 3) + ", its steady shear is " + Math.round(100 * share)
                            + "% of this main's at the same flow. "
                            + (found
                                    ? "A beta of " + Figures.significant(matching, 2) + " would match it."
                                    : "No beta would match it.")));
        }
    }
}
