/** The user's own data, as it is shown beside results. Shared among our bundles only. */
@Export(attribute = {"status=internal", "mandatory:=status"})
@Version("1.1.0")
@NullMarked
package org.clearmain.gis.reference;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
