/** Makes GeoTools a good guest. */
@NullMarked
package org.clearmain.geotools;

import org.jspecify.annotations.NullMarked;
