/** Loose particles that settle, creep and resuspend, after van Summeren and Blokker (2017). */
@NullMarked
@Export
@Version("1.0.0")
package org.clearmain.sediment;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
