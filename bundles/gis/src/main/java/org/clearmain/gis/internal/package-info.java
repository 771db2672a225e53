/** The services of this bundle. */
@NullMarked
package org.clearmain.gis.internal;

import org.jspecify.annotations.NullMarked;
