/** Reading logs, and logged flows as hydraulics. */
@NullMarked
package org.clearmain.loggers.internal;

import org.jspecify.annotations.NullMarked;
