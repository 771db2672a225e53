package org.clearmain.parameters;

import org.clearmain.asset.MaterialClass;
import org.clearmain.wall.Vcdm;

/** The default parameters. Few fits have been published: these rank pipes sensibly, but are not a calibration. */
public final class Defaults {
    /** α and βe from Furnass 2019, table 4, CI1 and CI2; the short end of the periods that Sunny 2023 quotes. */
    private static final Vcdm SMALL_IRON = Vcdm.of(0.59, 5.7e-4, 1.5);

    /** The middle of Sunny 2023's three mains. */
    private static final Vcdm LARGE_IRON = Vcdm.of(2.3, 5e-5, 1.7);

    /** An assumption: no fit is published. */
    private static final Vcdm SMALL_LINED = Vcdm.of(0.59, 5.7e-4, 2.5);

    /** Sunny 2023's partly lined main and Furnass 2019's lined one both gave 1.85 years. */
    private static final Vcdm LARGE_LINED = Vcdm.of(2.3, 5e-5, 1.85);

    /** Furnass 2019's two weak fits: their mean α, βe of PE2, τmax of PE1; the long end of the quoted periods. */
    private static final Vcdm PLASTIC = Vcdm.of(0.52, 8.8e-4, 4).withTauMax(1.8);

    private Defaults() {}

    public static Vcdm of(MaterialClass material, Size size) {
        return switch (material) {
            case UNLINED_IRON, UNKNOWN -> size == Size.SMALL ? SMALL_IRON : LARGE_IRON;
            case LINED -> size == Size.SMALL ? SMALL_LINED : LARGE_LINED;
            case PLASTIC -> PLASTIC;
        };
    }
}
