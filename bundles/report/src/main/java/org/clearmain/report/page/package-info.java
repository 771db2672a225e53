/** The parts that reports are built from. All text is escaped. */
@NullMarked
package org.clearmain.report.page;

import org.jspecify.annotations.NullMarked;
