package org.clearmain.transport;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What one node or pipe saw over a whole simulation, taken at every step and not only at frames. A pipe is above the
 * limit while any of its water is. Times are seconds from the start.
 */
@ProviderType
public interface Exposure {
    /** The highest turbidity, in NTU. */
    double peak();

    /** When that was. For a pipe, when that water left it, or the end of the run if it had not. */
    double peakTime();

    /** When turbidity first passed the limit; empty if it never did. */
    OptionalDouble arrival();

    double secondsAbove();

    /** m³ above the limit: at a node, supplied to customers; in a pipe, passed on. */
    double volumeAbove();

    /** Released from the wall, in TPMU; 0 at a node. */
    double mobilised();
}
