package org.clearmain.calibration;

import org.clearmain.series.Period;
import org.osgi.annotation.versioning.ProviderType;

/** A time when shear passed its recent highest, and material was likely mobilised. In a chain, figures are of the reach where it rose most. */
@ProviderType
public interface FlowEvent {
    /** From the first such reading until the turnovers after the last. */
    Period period();

    double peakTime();

    /** Unsigned, m³/s. */
    double peakFlow();

    /** In Pa. */
    double peakShear();

    /** The highest shear in the window before the event, Pa. */
    double earlierShear();

    /** How far the peak passed the earlier shear, as a share of that; infinite after still water. */
    default double rise() {
        return peakShear() / earlierShear() - 1;
    }
}
