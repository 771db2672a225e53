/** What the file formats share: each is presented as a GeoTools data store. */
@NullMarked
package org.clearmain.gis.store;

import org.jspecify.annotations.NullMarked;
