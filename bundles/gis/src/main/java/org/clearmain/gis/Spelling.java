package org.clearmain.gis;

import org.clearmain.asset.MaterialClass;
import org.osgi.annotation.versioning.ProviderType;

/** A material as the inventory spells it, and how it was understood. */
@ProviderType
public interface Spelling {
    /** With the lining, where there is a column for that; empty for mains that have neither. */
    String text();

    MaterialClass material();

    int count();

    /** In metres. */
    double length();
}
