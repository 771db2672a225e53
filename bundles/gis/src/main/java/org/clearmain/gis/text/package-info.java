/** Inventories in text: GeoJSON, and CSV with no geometry. */
@NullMarked
package org.clearmain.gis.text;

import org.jspecify.annotations.NullMarked;
