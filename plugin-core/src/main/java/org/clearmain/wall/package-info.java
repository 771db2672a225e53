/** Material on the pipe wall, after the Variable Condition Discolouration Model (Furnass et al. 2014). */
@Export
@Version("1.0.0")
@NullMarked
package org.clearmain.wall;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
