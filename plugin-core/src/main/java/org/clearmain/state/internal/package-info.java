/** Brings walls up to date on the ordinary cycle. Not exported. */
@NullMarked
package org.clearmain.state.internal;

import org.jspecify.annotations.NullMarked;
