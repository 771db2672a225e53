/** Styles as QGIS, SLD readers and GeoTools take them. */
@NullMarked
package org.clearmain.gis.style;

import org.jspecify.annotations.NullMarked;
