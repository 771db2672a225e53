package org.clearmain.calibration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.calibration.internal.Objective.Trial;
import org.clearmain.wall.Coefficient;

/** Levenberg-Marquardt within the unit cube. A swarm finds the right valley, but is slow to reach its floor. */
final class Descent {
    /** Of a range, for slopes by differences. */
    static final double NUDGE = 1e-5;

    private static final int MOST_STEPS = 60;
    private static final int EDGE_HALVINGS = 7;
    private static final double LEAST_GAIN = 1e-7;
    private static final double ROUGH_GAIN = 1e-3;
    private static final double MOST_DAMPING = 1e6;

    private Descent() {}

    static Trial from(double[] place, Objective objective) {
        return holding(-1, place, objective, LEAST_GAIN);
    }

    /**
     * Descends, and tries again from the edge of each plateau. An initial strength has no effect below some value, nor a
     * limiting one above, and the best fit may lie in a dip at that edge which is too narrow for a swarm to hit.
     */
    static Trial thoroughlyFrom(double[] place, Objective objective) {
        Trial best = from(place, objective);
        for (int axis = 0; axis < place.length; axis++) {
            Coefficient.Kind kind = objective.axes().get(axis).coefficient().kind();
            if (kind == Coefficient.Kind.INITIAL_STRENGTH || kind == Coefficient.Kind.LIMITING_STRENGTH) {
                double[] edge = firstWorse(best, axis, kind == Coefficient.Kind.INITIAL_STRENGTH ? 1 : 0, objective);
                Trial other = holding(-1, edge, objective, ROUGH_GAIN);
                best = other.beats(best) ? from(other.place(), objective) : best;
            }
        }
        return best;
    }

    /** The nearest place, towards one end of an axis, where the error is clearly greater. */
    private static double[] firstWorse(Trial trial, int axis, double end, Objective objective) {
        double[] place = trial.place().clone();
        double level = place[axis];
        double worse = end;
        for (int halving = 0; halving < EDGE_HALVINGS; halving++) {
            place[axis] = (level + worse) / 2;
            if (objective.trial(place).squaredError() > (1 + 10 * ROUGH_GAIN) * trial.squaredError()) {
                worse = place[axis];
            } else {
                level = place[axis];
            }
        }
        place[axis] = worse;
        return place;
    }

    /** Descends along all axes but one, until a step gains less than a share of the error. */
    static Trial holding(int held, double[] place, Objective objective, double leastGain) {
        Trial best = objective.trial(place);
        double damping = 1e-5;
        for (int step = 0; step < MOST_STEPS && damping < MOST_DAMPING; step++) {
            Trial from = best;
            double[] residuals = objective.residuals(from.place());
            List<double[]> slopes = IntStream.range(0, place.length)
                    .parallel()
                    .mapToObj(axis -> axis == held
                            ? new double[residuals.length]
                            : slope(objective, from.place(), axis, residuals))
                    .toList();
            double[][] gram = Vectors.gram(slopes);
            double[] pull = slopes.stream()
                    .mapToDouble(slope -> Vectors.dot(slope, residuals))
                    .toArray();
            for (; damping < MOST_DAMPING && !best.beats(from); damping *= 10) {
                Trial tried = objective.trial(stepped(from.place(), gram, pull, damping));
                best = tried.beats(from) ? tried : from;
            }
            damping = best.beats(from) ? Math.max(1e-13, damping / 100) : damping;
            if (from.squaredError() - best.squaredError() <= leastGain * from.squaredError()) {
                break;
            }
        }
        return best;
    }

    /** Of the prediction along an axis; none if the axis is at an end and pulls outwards, so that the others can move. */
    private static double[] slope(Objective objective, double[] place, int axis, double[] residuals) {
        double[] nudged = place.clone();
        double nudge = place[axis] > 0.5 ? -NUDGE : NUDGE;
        nudged[axis] += nudge;
        double[] slope = objective.residuals(nudged);
        Arrays.setAll(slope, i -> (residuals[i] - slope[i]) / nudge);
        boolean isPinned = (place[axis] == 0 || place[axis] == 1) && Vectors.dot(slope, residuals) * nudge < 0;
        return isPinned ? new double[slope.length] : slope;
    }

    private static double[] stepped(double[] place, double[][] gram, double[] pull, double damping) {
        // Alike on every axis. Damped by its own slope, one that hardly matters would leap out of the cube at every
        // try.
        double steepest = IntStream.range(0, place.length)
                .mapToDouble(axis -> gram[axis][axis])
                .max()
                .orElse(0);
        double[][] inverse = Vectors.inverse(gram, axis -> steepest > 0 ? damping * steepest : 1);
        return IntStream.range(0, place.length)
                .mapToDouble(axis -> Math.max(0, Math.min(1, place[axis] + Vectors.dot(inverse[axis], pull))))
                .toArray();
    }
}
