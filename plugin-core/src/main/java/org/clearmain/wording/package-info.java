/** How messages and figures are put to a reader, which each front end decides. Shared among our bundles only. */
@Export(attribute = {"status=internal", "mandatory:=status"})
@Version("1.1.0")
@NullMarked
package org.clearmain.wording;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
