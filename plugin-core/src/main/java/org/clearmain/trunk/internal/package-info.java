/** Exact plug flow through a chain of reaches. */
@NullMarked
package org.clearmain.trunk.internal;

import org.jspecify.annotations.NullMarked;
