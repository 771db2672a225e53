/**
 * Clearmain's own host: an OSGi framework with the bundles in it, and the command line on top. The launcher makes only the
 * command that is asked for, and never stops the framework. Either would start GeoTools, which takes a second.
 */
@NullMarked
package org.clearmain.host;

import org.jspecify.annotations.NullMarked;
