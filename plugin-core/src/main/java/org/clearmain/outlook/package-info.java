/** One main in close-up: the curves behind its figures, and what can be done to it alone. */
@NullMarked
@Export
@Version("1.0.0")
package org.clearmain.outlook;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
