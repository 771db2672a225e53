/** How a host supplies hydraulics, and how it embeds Clearmain. */
@NullMarked
package org.clearmain.example;

import org.jspecify.annotations.NullMarked;
