package org.clearmain.conditioning.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.clearmain.conditioning.Target;
import org.clearmain.numeric.Bisection;
import org.clearmain.task.InputException;
import org.clearmain.trunk.Reach;
import org.clearmain.trunk.Trunk;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/** What is taken to stay as the log left it while the work is done: the take-offs and the water that enters. */
final class Supply {
    private final Trunk trunk;
    private final double time;
    private final double inlet;

    Supply(Trunk trunk, double time) {
        this.trunk = trunk;
        this.time = time;
        inlet = trunk.upstream()
                .map(upstream -> upstream.held(time)[0])
                .filter(ntu -> ntu > 0)
                .orElse(0.0);
    }

    List<Reach> reaches() {
        return trunk.reaches();
    }

    /** In NTU. */
    double inlet() {
        return inlet;
    }

    /** In NTU. */
    double background() {
        return trunk.background();
    }

    /** The flow in each reach at a metered flow. */
    double[] flows(double metered) {
        return Arrays.stream(trunk.flows(new double[] {time}, new double[] {metered}))
                .mapToDouble(reach -> reach[0])
                .toArray();
    }

    /** The least metered flow that gives every reach a velocity in m/s. */
    double flowAt(double velocity) {
        return leastFlow((r, flow) ->
                flow * reaches().get(r).length() >= velocity * reaches().get(r).volume());
    }

    /** The metered flow that meets a target. */
    double flowFor(Target target, double ordinaryPeak) {
        double[] ordinary = flows(ordinaryPeak);
        double amount = target.amount();
        if (target.kind() == Target.Kind.ADDED_SHEAR && ordinaryPeak == 0) {
            throw new InputException(
                    "The log has no ordinary flow to add a share to. Give the target as a flow, like 60L/s.");
        }
        double flow =
                switch (target.kind()) {
                    case FLOW -> amount;
                    case ADDED_FLOW -> ordinaryPeak + amount;
                    case VELOCITY -> flowAt(amount);
                    case SHEAR -> leastFlow((r, q) -> reaches().get(r).shear(q) >= amount);
                    case ADDED_SHEAR ->
                        leastFlow((r, q) -> reaches().get(r).shear(q)
                                >= (1 + amount) * reaches().get(r).shear(ordinary[r]));
                };
        if (Arrays.stream(flows(flow)).anyMatch(left -> left <= 0)) {
            throw new InputException("At the target of " + Figures.significant(flow / Si.LITRE, 4)
                    + " L/s the take-offs leave no water for the outlet. Raise the target, or check the take-offs.");
        }
        return flow;
    }

    private double leastFlow(BiPredicate<Integer, Double> enoughInReach) {
        DoublePredicate tooLittle = metered -> {
            double[] flows = flows(metered);
            return IntStream.range(0, flows.length).anyMatch(r -> flows[r] <= 0 || !enoughInReach.test(r, flows[r]));
        };
        double high = Si.LITRE;
        while (tooLittle.test(high)) {
            high *= 2;
            if (high > 1e4) {
                throw new InputException(
                        "No flow meets the target in every reach. Check the target and the take-offs.");
            }
        }
        return Bisection.greatest(0, high, tooLittle);
    }
}
