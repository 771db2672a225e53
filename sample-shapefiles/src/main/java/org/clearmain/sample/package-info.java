/** Generates the synthetic sample town. All arithmetic is strict and seeded, so it is the same town everywhere. */
@NullMarked
package org.clearmain.sample;

import org.jspecify.annotations.NullMarked;
