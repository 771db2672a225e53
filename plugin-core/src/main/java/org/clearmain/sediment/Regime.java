package org.clearmain.sediment;

import java.util.Locale;

/** What a flow does with particles: figure 1 of van Summeren and Blokker. */
public enum Regime {
    /** They settle, and lie where they fall. */
    SETTLING("Settling"),
    /** They settle, and creep along the bottom. */
    BED_LOAD("Bed load"),
    /** They are all lifted at once, and mixed over the bore. */
    RESUSPENSION("Resuspension");

    private final String label;

    Regime(String label) {
        this.label = label;
    }

    /** The name in layers. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }
}
