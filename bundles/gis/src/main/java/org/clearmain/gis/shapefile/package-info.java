/** Shapefiles, after ESRI's technical description of 1998. */
@NullMarked
package org.clearmain.gis.shapefile;

import org.jspecify.annotations.NullMarked;
