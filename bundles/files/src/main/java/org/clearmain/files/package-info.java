/** Text, CSV and whole-or-nothing output: the one place where each is read or written. */
@NullMarked
package org.clearmain.files;

import org.jspecify.annotations.NullMarked;
