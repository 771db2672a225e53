/** Quantities as people write them. Everything past this package is a plain double in SI. */
@Export
@Version("1.0.0")
@NullMarked
package org.clearmain.units;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
