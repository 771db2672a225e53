package org.clearmain.sediment;

import org.clearmain.hydraulics.Link;
import org.osgi.annotation.versioning.ProviderType;

/** What one link's cycle does with particles. Size classes are numbered as in the options. */
@ProviderType
public interface LinkSediment {
    Link link();

    /** At the highest flow of the cycle. */
    ParticleFlow atPeak(int sizeClass);

    /** In a mean day. */
    double hours(int sizeClass, Regime regime);

    /** Whether it reaches the self-cleaning velocity on every day of the cycle. */
    boolean isSelfCleaning();
}
