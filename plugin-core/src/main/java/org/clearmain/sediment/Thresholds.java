package org.clearmain.sediment;

import org.clearmain.task.InputException;
import org.clearmain.units.Figures;

/** The Shields numbers above which particles move (θc) and are lifted (θrs). Immutable. */
public final class Thresholds {
    /** The paper's middle value of θc, and ten times it. */
    public static final Thresholds DEFAULT = fixed(1, 10);

    /** The 0.07 and 0.2 m/s that Ryan et al. (2008) measured with Australian sediments. */
    public static final Thresholds AUSTRALIAN = velocities(0.07, 0.2);

    /**
     * θc = 0.1 Re*^−0.7, kept from 0.05 to 10, and θrs = 10 θc. The paper gives no formula. This passes through its three
     * values: θc near 10 at Re* 0.0014 and near 0.05 at 14, and θrs near 1 at 1.
     */
    public static final Thresholds BY_REYNOLDS = new Thresholds(
            "Shields numbers that fall as the boundary Reynolds number rises",
            10,
            (shields, reynolds, velocity) -> Math.max(0.05, Math.min(10, 0.1 * Math.pow(reynolds, -0.7))));

    private final String description;
    private final double ratio;
    private final Motion motion;

    @FunctionalInterface
    private interface Motion {
        double threshold(double shields, double reynolds, double velocity);
    }

    private Thresholds(String description, double ratio, Motion motion) {
        this.description = description;
        this.ratio = ratio;
        this.motion = motion;
    }

    /** The same two Shields numbers in every flow. */
    public static Thresholds fixed(double moves, double lifts) {
        return new Thresholds(
                "Shields numbers of " + both(moves, lifts), lifts / moves, (shields, reynolds, velocity) -> moves);
    }

    /** Two mean velocities in m/s, whatever the particle. They become Shields numbers at the flow's own friction factor. */
    public static Thresholds velocities(double moves, double lifts) {
        return new Thresholds(
                "velocities of " + both(moves, lifts) + " m/s",
                Math.pow(lifts / moves, 2),
                (shields, reynolds, velocity) ->
                        velocity > 0 ? shields * Math.pow(moves / velocity, 2) : Double.POSITIVE_INFINITY);
    }

    /** Such as "Shields numbers of 1 and 10". */
    public String describe() {
        return description;
    }

    double motion(double shields, double boundaryReynolds, double velocity) {
        return motion.threshold(shields, boundaryReynolds, velocity);
    }

    /** θrs/θc. */
    double ratio() {
        return ratio;
    }

    private static String both(double moves, double lifts) {
        String text = Figures.significant(moves, 4) + " and " + Figures.significant(lifts, 4);
        if (!(moves > 0 && lifts >= moves && Double.isFinite(lifts))) {
            throw new InputException(
                    "The threshold for motion must be more than 0, and that for resuspension at least as high, not "
                            + text + ".");
        }
        return text;
    }
}
