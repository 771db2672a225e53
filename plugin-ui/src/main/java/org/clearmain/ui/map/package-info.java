/** The map, with its legend and its controls. */
@NullMarked
package org.clearmain.ui.map;

import org.jspecify.annotations.NullMarked;
