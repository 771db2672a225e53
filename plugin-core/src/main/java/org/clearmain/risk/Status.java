package org.clearmain.risk;

import java.util.Locale;

/** Whether a pipe was assessed and, if not, why. */
public enum Status {
    OK,
    /** It is joined to no link, or has no flow on record. */
    NO_HYDRAULICS,
    NO_DIAMETER,
    /** The host gave a flow or shear that is not a finite number. */
    BAD_HYDRAULICS;

    /** The name in layers. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
