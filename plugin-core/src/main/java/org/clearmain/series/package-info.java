/** Readings over time, as loggers record them. */
@NullMarked
@Export
@Version("1.0.0")
package org.clearmain.series;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
