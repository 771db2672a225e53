/** The parts that every view is made of. They work under any look and feel, light or dark. */
@NullMarked
package org.clearmain.ui.look;

import org.jspecify.annotations.NullMarked;
