package org.clearmain.asset;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Materials grouped by how discolouration material grows on them. */
public enum MaterialClass {
    UNLINED_IRON("Unlined iron or steel", 3e-3),
    LINED("Lined metal, cement or concrete", 1e-4),
    PLASTIC("Plastic", 1e-5),
    /** Treated as unlined iron, which is cautious. */
    UNKNOWN("Unknown", 3e-3);

    private final String label;
    private final double roughness;

    MaterialClass(String label, double roughness) {
        this.label = label;
        this.roughness = roughness;
    }

    /** The class with this {@link #code()}, in any letter case. */
    public static Optional<MaterialClass> ofCode(String code) {
        return Arrays.stream(values())
                .filter(value -> value.code().equalsIgnoreCase(code))
                .findFirst();
    }

    /** The name in layers and parameter files. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    /** Roughness height in metres, for pipes that have neither a model nor a roughness of their own. */
    public double defaultRoughness() {
        return roughness;
    }
}
