package org.clearmain.sediment;

import java.util.Locale;

/** How particles travel, judged by their Rouse number alone. */
public enum RouseMode {
    /** Above 7.5. */
    STAGNANT,
    /** From 2.5 to 7.5. */
    BED_LOAD,
    /** From 1.2 to 2.5. */
    HALF_SUSPENDED,
    /** Up to 1.2. */
    SUSPENDED;

    public static RouseMode of(double rouse) {
        if (rouse > 2.5) {
            return rouse > 7.5 ? STAGNANT : BED_LOAD;
        }
        return rouse > 1.2 ? HALF_SUSPENDED : SUSPENDED;
    }

    /** The name in layers. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
