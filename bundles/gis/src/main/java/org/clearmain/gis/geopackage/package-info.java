/** GeoPackages: versions 1.0 to 1.4 are read. 1.3 is written, since GDAL 3.6 rejects the triggers of 1.4. */
@NullMarked
package org.clearmain.gis.geopackage;

import org.jspecify.annotations.NullMarked;
