/** A valve's sudden movement on one main, and the turbidity that follows, after Naser, Karney and Boxall. */
@NullMarked
@Export
@Version("1.0.0")
package org.clearmain.surge;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
