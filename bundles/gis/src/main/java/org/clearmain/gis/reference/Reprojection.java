package org.clearmain.gis.reference;

import java.util.Optional;
import org.clearmain.gis.Layer;
import org.clearmain.gis.join.ModelPlacement;
import org.clearmain.gis.store.ReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Takes one layer's shapes into another's reference system. If either has none, they are taken to share it. */
public final class Reprojection {
    private final ModelPlacement placement;

    public Reprojection(Layer from, Layer to) {
        ReferenceSystem source = ReferenceSystem.of(from.features().getSchema());
        ReferenceSystem target = ReferenceSystem.of(to.features().getSchema());
        placement = source.crs().isPresent() && target.crs().isPresent()
                ? ModelPlacement.between(source, target)
                : ModelPlacement.IN_PLACE;
    }

    /** Empty for no shape, and for one that is off the edge of the projection. */
    public Optional<Geometry> of(@Nullable Geometry shape) {
        return placement.place(shape, Geometry.class);
    }
}
