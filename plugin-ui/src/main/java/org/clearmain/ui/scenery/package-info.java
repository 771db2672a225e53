/** What tells users where they are: streets, nodes, hydrants, valves, their own layers and a base map. */
@NullMarked
package org.clearmain.ui.scenery;

import org.jspecify.annotations.NullMarked;
