package org.clearmain.gis;

import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Reads back the styles that Clearmain saved with its layers. */
@ProviderType
public interface SavedStyles {
    /** The style of a layer in a GeoPackage, or beside a shapefile; empty if there is none that Clearmain wrote. */
    Optional<LayerStyle> of(Path file, String layer);
}
