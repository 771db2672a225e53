/** Numerical tools that the science shares. Not exported. */
@NullMarked
package org.clearmain.numeric;

import org.jspecify.annotations.NullMarked;
