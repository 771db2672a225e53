/** The part of the build that gives a zip its own Java. */
@NullMarked
package org.clearmain.platforms;

import org.jspecify.annotations.NullMarked;
