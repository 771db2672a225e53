/**
 * Every other format and database, copied to a GeoPackage by the user's own {@code ogr2ogr}. GDAL is too large to ship,
 * and QGIS has it.
 */
@NullMarked
package org.clearmain.gis.gdal;

import org.jspecify.annotations.NullMarked;
