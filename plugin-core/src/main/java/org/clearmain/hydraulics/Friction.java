package org.clearmain.hydraulics;

import java.util.function.DoubleBinaryOperator;
import org.clearmain.units.Si;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * How wall shear follows from flow in a full circular pipe: τ = ρ g (D/4) S₀, where S₀ is the friction gradient alone,
 * without minor losses. A host with a law of its own implements this.
 */
@ConsumerType
@FunctionalInterface
public interface Friction {
    /**
     * Wall shear in Pa. It has no sign, is 0 at no flow, and rises with flow.
     *
     * @param flow m³/s, of either sign
     * @param bore m
     */
    double shear(double flow, double bore);

    /** Darcy-Weisbach, from a roughness height in metres and a kinematic viscosity in m²/s. */
    static Friction darcyWeisbach(double roughness, double viscosity) {
        return new DarcyWeisbach(roughness, viscosity);
    }

    /** Hazen-Williams, from its coefficient C. */
    static Friction hazenWilliams(double coefficient) {
        return ofGradient((flow, bore) -> 10.667 * Math.pow(flow / coefficient, 1.852) / Math.pow(bore, 4.871));
    }

    /** Chezy-Manning, from Manning's n. The constants are EPANET's, which works in feet, so that its head loss is matched. */
    static Friction chezyManning(double manning) {
        return ofGradient((flow, bore) -> {
            double feetPerSecond = flow / (Math.PI * bore * bore / 4) / Si.FOOT;
            return Math.pow(manning * feetPerSecond / 1.49, 2) / Math.pow(bore / 4 / Si.FOOT, 1.333);
        });
    }

    /** From head loss: a function of unsigned flow and bore that gives metres of head lost per metre. */
    static Friction ofGradient(DoubleBinaryOperator gradient) {
        return (flow, bore) -> Si.DENSITY * Si.GRAVITY * bore / 4 * gradient.applyAsDouble(Math.abs(flow), bore);
    }
}
