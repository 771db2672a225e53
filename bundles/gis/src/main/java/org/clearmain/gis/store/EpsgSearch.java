package org.clearmain.gis.store;

import java.util.OptionalInt;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;

/** Finds the EPSG code of a definition that has none, as a shapefile's does not. */
final class EpsgSearch {
    private EpsgSearch() {}

    /** Empty if there is no equal system. The definition is written either way, so nothing depends on the code. */
    static OptionalInt codeOf(@Nullable CoordinateReferenceSystem crs) {
        try {
            Integer code = crs == null ? null : CRS.lookupEpsgCode(crs, true);
            return code == null ? OptionalInt.empty() : OptionalInt.of(code);
        } catch (FactoryException | RuntimeException unavailable) {
            return OptionalInt.empty();
        }
    }
}
