/**
 * The map of a report. Leaflet, copied into the page from its WebJar, pans and zooms. Our script paints packed
 * coordinates on one canvas, since an object for each main would not be smooth for a city.
 */
@NullMarked
package org.clearmain.report.map;

import org.jspecify.annotations.NullMarked;
