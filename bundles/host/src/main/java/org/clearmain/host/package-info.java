/** Clearmain's own host: an OSGi framework with the bundles in it, and the command line on top. */
@NullMarked
package org.clearmain.host;

import org.jspecify.annotations.NullMarked;
