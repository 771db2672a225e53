/** The map of a report: its layers as compact data, and the script that draws them with Leaflet. */
@NullMarked
package org.clearmain.report.map;

import org.jspecify.annotations.NullMarked;
