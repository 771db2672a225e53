/** The desktop workspace, as a panel for any host and as a window of its own. */
@NullMarked
@Export
@Version("1.1.0")
package org.clearmain.ui;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
