/** Joins mains to the links of a hydraulic model: by table, by ID or by position. */
@NullMarked
package org.clearmain.gis.join;

import org.jspecify.annotations.NullMarked;
