/** The pages beside the map, one for each thing that a user can do, and the tables below it. */
@NullMarked
package org.clearmain.ui.page;

import org.jspecify.annotations.NullMarked;
