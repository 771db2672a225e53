/** Turns the user's features into pipes: which column means what, in which unit and spelling. */
@NullMarked
package org.clearmain.gis.inventory;

import org.jspecify.annotations.NullMarked;
