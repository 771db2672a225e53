package org.clearmain.outlook;

import org.clearmain.risk.LinkRisk;
import org.osgi.annotation.versioning.ProviderType;

/** The curves behind one main's figures, along its worst link. */
@ProviderType
public interface Outlook {
    LinkRisk figures();

    /** Pa against seconds, through the ordinary cycle. */
    Curve shear();

    /** φ against strength in Pa, to half as much again as the event's shear. It is 0 above τmax. */
    Curve wall();

    /** The gain in NTU against a flow in m³/s that is set at once and held as long as the event, from the peak up. */
    Curve suddenRise();

    /** The gain in NTU in the reference event against days from the as-of date, for five years of ordinary flows. */
    Curve comingYears();
}
