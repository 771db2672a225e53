/** What the layers, their fields and their codes mean. Shared among our bundles only. */
@Export(attribute = {"status=internal", "mandatory:=status"})
@Version("1.1.0")
@NullMarked
package org.clearmain.gis.lexicon;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
