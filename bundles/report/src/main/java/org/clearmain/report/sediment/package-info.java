/** The report of loose particles. */
@NullMarked
package org.clearmain.report.sediment;

import org.jspecify.annotations.NullMarked;
