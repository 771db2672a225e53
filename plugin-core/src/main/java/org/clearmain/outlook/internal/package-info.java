/** The inspection service. */
@NullMarked
package org.clearmain.outlook.internal;

import org.jspecify.annotations.NullMarked;
