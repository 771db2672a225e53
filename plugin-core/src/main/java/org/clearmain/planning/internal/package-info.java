/** Designing, choosing, checking and costing conditioning jobs. */
@NullMarked
package org.clearmain.planning.internal;

import org.jspecify.annotations.NullMarked;
