/** Flow conditioning of one main: raising its flow in steps small enough that customers notice nothing. */
@NullMarked
@Export
@Version("1.0.0")
package org.clearmain.conditioning;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
