/** The report of a valve's movement. */
@NullMarked
package org.clearmain.report.surge;

import org.jspecify.annotations.NullMarked;
