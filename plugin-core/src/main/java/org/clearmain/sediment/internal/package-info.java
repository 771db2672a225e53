/** Carries particles through a network. */
@NullMarked
package org.clearmain.sediment.internal;

import org.jspecify.annotations.NullMarked;
