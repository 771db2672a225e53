/** Puts the views together, as a panel and as a window. */
@NullMarked
package org.clearmain.ui.shell;

import org.jspecify.annotations.NullMarked;
