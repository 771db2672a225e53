package org.clearmain.risk;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.clearmain.asset.Pipe;
import org.osgi.annotation.versioning.ProviderType;

/** The result for one main of the inventory. */
@ProviderType
public interface PipeRisk {
    Pipe pipe();

    Status status();

    /** The figures of the link with the highest turbidity; empty if the main was not assessed. */
    Optional<LinkRisk> worst();

    /** Material up to the event's shear, over all its links, in TPMU; empty if not assessed or of unknown length. */
    OptionalDouble stored();

    /** The date last cleaned or laid, if known. */
    Optional<LocalDate> cleaned();

    /** 1 for the highest score; empty if not assessed. Equal scores are ranked by key. */
    OptionalInt rank();

    /** In metres: the main's own length, else that of its worst link, else 0. */
    default double length() {
        return pipe().length()
                .orElseGet(() -> worst().map(risk -> risk.link().length()).orElse(0.0));
    }
}
