package org.clearmain.parameters;

import java.util.Optional;
import org.clearmain.asset.MaterialClass;
import org.clearmain.wall.Vcdm;
import org.jspecify.annotations.Nullable;

/**
 * A pipe's parameters, and where the last word on them came from.
 *
 * @param spread null unless one was stated; see {@link #spreadIn}
 */
public record Parameters(Vcdm vcdm, Origin origin, @Nullable Spread spread) {
    public Parameters(Vcdm vcdm, Origin origin) {
        this(vcdm, origin, null);
    }

    /** Empty unless α was learnt from tests. */
    public Optional<Evidence> evidence() {
        return Optional.ofNullable(spread).map(Spread::evidence);
    }

    /** The spread that was stated, or else the usual one for a main of this material. */
    public Spread spreadIn(MaterialClass material) {
        if (spread != null) {
            return spread;
        }
        return origin == Origin.CALIBRATED ? Spread.ofCalibratedClass(0) : Spread.usual(material);
    }
}
