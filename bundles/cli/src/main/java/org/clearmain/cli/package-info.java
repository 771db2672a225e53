/** The command line. It holds no science: each command reads its options, calls services, and sums up. */
@NullMarked
package org.clearmain.cli;

import org.jspecify.annotations.NullMarked;
