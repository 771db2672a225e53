/** The service that finds hydraulics providers. Not exported. */
@NullMarked
package org.clearmain.hydraulics.internal;

import org.jspecify.annotations.NullMarked;
