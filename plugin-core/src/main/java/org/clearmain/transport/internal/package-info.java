/** Lagrangian plug flow, tank mixing, and the simulation that drives them. */
@NullMarked
package org.clearmain.transport.internal;

import org.jspecify.annotations.NullMarked;
