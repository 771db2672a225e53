/** The search for conditioning steps. */
@NullMarked
package org.clearmain.conditioning.internal;

import org.jspecify.annotations.NullMarked;
