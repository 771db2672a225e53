/** Speed and memory, each beside a baseline that is measured in the same run. */
@NullMarked
package org.clearmain.benchmarks;

import org.jspecify.annotations.NullMarked;
