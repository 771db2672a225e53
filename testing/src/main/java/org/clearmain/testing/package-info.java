/** What the tests of several modules share. */
@NullMarked
package org.clearmain.testing;

import org.jspecify.annotations.NullMarked;
