/** The reports of conditioning: for one main, and for a programme. */
@NullMarked
package org.clearmain.report.conditioning;

import org.jspecify.annotations.NullMarked;
