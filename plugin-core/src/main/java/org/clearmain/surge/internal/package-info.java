/** The flow models of a surge, and the transport of what they release. */
@NullMarked
package org.clearmain.surge.internal;

import org.jspecify.annotations.NullMarked;
