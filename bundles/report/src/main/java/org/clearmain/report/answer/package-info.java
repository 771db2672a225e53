/**
 * What was found and what to do next, in two or three sentences that a manager could forward. A report and a summary
 * open with the same ones. Shared among our bundles only.
 */
@Export(attribute = {"status=internal", "mandatory:=status"})
@Version("1.1.0")
@NullMarked
package org.clearmain.report.answer;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
