/** The reports on one main: its run, its events, and its calibration. */
@NullMarked
package org.clearmain.report.trunk;

import org.jspecify.annotations.NullMarked;
