package org.clearmain.parameters;

/** The two sizes of main for which the published fits differ. */
public enum Size {
    /** A bore under 250 mm. */
    SMALL,
    LARGE;

    /** A hair under 250 mm, because a model's 250 may have been through feet and back. */
    private static final double LARGE_FROM = 0.249_999;

    /** The size of a bore in metres. */
    public static Size of(double bore) {
        return bore < LARGE_FROM ? SMALL : LARGE;
    }
}
