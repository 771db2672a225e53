/** Turbidity over time at the end of one main, or of a chain of reaches, from its flow log. */
@NullMarked
@Export
@Version("1.0.0")
package org.clearmain.trunk;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
