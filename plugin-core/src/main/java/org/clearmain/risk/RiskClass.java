package org.clearmain.risk;

import java.util.List;

/** Classes of turbidity in the event. 1 NTU is the limit at the works, 4 at the tap, and the eye sees the teens. */
public enum RiskClass {
    VERY_LOW(1, "Very low", 1),
    LOW(2, "Low", 4),
    MODERATE(3, "Moderate", 10),
    HIGH(4, "High", 20),
    VERY_HIGH(5, "Very high", Double.POSITIVE_INFINITY);

    private static final List<RiskClass> RISING = List.of(values());

    private final int number;
    private final String label;
    private final double upper;

    RiskClass(int number, String label, double upper) {
        this.number = number;
        this.label = label;
        this.upper = upper;
    }

    /** The class of a turbidity in NTU. One that is exactly on a break is within that limit, so takes the lower class. */
    public static RiskClass of(double ntu) {
        for (RiskClass value : RISING) {
            if (ntu <= value.upper) {
                return value;
            }
        }
        throw new IllegalArgumentException("A turbidity of " + ntu + " has no class");
    }

    /** From 1 to 5. */
    public int number() {
        return number;
    }

    public String label() {
        return label;
    }

    /** The highest turbidity in the class, in NTU. */
    public double upper() {
        return upper;
    }
}
