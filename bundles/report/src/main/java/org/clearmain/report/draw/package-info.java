/** Maps and charts, drawn the same for a report and for the window. */
@NullMarked
package org.clearmain.report.draw;

import org.jspecify.annotations.NullMarked;
