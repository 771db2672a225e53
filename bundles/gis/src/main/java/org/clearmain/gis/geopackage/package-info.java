/** GeoPackages: versions 1.0 to 1.4 are read, and 1.3 is written. */
@NullMarked
package org.clearmain.gis.geopackage;

import org.jspecify.annotations.NullMarked;
