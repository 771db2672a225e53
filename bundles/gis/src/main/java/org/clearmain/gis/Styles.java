package org.clearmain.gis;

import org.osgi.annotation.versioning.ProviderType;

/** Turns a layer's style into the forms that other programs read. Each method needs a layer that has a style. */
@ProviderType
public interface Styles {
    /** For QGIS. */
    String qml(Layer layer);

    /** Styled Layer Descriptor 1.0. */
    String sld(Layer layer);

    org.geotools.api.style.Style geoTools(Layer layer);
}
