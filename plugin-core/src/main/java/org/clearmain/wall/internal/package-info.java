/** The wall laws that are shipped, and the register of all laws. */
@NullMarked
package org.clearmain.wall.internal;

import org.jspecify.annotations.NullMarked;
