package org.clearmain.sediment;

import java.util.Optional;
import java.util.OptionalDouble;
import org.clearmain.asset.Pipe;
import org.clearmain.risk.Status;
import org.osgi.annotation.versioning.ProviderType;

/** The result for one main of the inventory. */
@ProviderType
public interface PipeSediment {
    Pipe pipe();

    Status status();

    /** The figures of its link with the lowest peak shear; empty if the main was not assessed. */
    Optional<LinkSediment> slowest();

    /** Whether it was assessed, and all its links are self-cleaning. */
    boolean isSelfCleaning();

    /** What lies in its links at the end, of all classes, in kg/m; empty if not assessed or of unknown length. */
    OptionalDouble deposit();

    /** The same in kg. Mains that share a link divide its deposit by their lengths. */
    OptionalDouble mass();

    /** In metres: the main's own length, else that of its slowest link, else 0. */
    default double length() {
        return pipe().length()
                .orElseGet(
                        () -> slowest().map(figures -> figures.link().length()).orElse(0.0));
    }
}
