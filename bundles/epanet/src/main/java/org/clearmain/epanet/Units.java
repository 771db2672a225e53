package org.clearmain.epanet;

import java.util.List;
import org.clearmain.units.Quantity;
import org.clearmain.units.Si;

/** The size in SI of a model's units, all of which follow from its unit of flow. */
record Units(double flow, boolean metric) {
    /** In the toolkit's order; the first five go with feet and inches. */
    private static final List<String> FLOWS =
            List.of("cfs", "gpm", "mgd", "imgd", "afd", "lps", "lpm", "mld", "cmh", "cmd", "cms");

    static boolean isKnown(int code) {
        return code >= 0 && code < FLOWS.size();
    }

    static Units of(int code) {
        return new Units(Quantity.FLOW.sizeOf(FLOWS.get(code)), code >= FLOWS.indexOf("lps"));
    }

    double length() {
        return metric ? 1 : Si.FOOT;
    }

    double diameter() {
        return metric ? Si.MILLIMETRE : Si.INCH;
    }

    double volume() {
        return length() * length() * length();
    }

    /** Darcy-Weisbach roughness is in millimetres or thousandths of a foot. */
    double roughness() {
        return length() / 1000;
    }

    /** The pressure in an emitter's law is in metres or psi, whatever the model reports in. */
    double emitterPressure() {
        return metric ? 1 : Si.FOOT / 0.4333;
    }
}
