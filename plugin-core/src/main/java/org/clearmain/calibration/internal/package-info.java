/** The search, its intervals, and the preparation of observations. */
@NullMarked
package org.clearmain.calibration.internal;

import org.jspecify.annotations.NullMarked;
