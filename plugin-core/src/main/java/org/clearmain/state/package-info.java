/** What is on each wall on a given date, and how that is carried from one run to the next. */
@Export
@Version("1.0.0")
@NullMarked
package org.clearmain.state;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
