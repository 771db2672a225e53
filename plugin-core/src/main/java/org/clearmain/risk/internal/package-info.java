/** The assessment. Not exported. */
@NullMarked
package org.clearmain.risk.internal;

import org.jspecify.annotations.NullMarked;
