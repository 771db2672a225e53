/** The report of the main job. */
@NullMarked
package org.clearmain.report.risk;

import org.jspecify.annotations.NullMarked;
