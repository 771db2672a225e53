/** Hydraulics from EPANET: models solved by the real engine, and its binary results. */
@NullMarked
package org.clearmain.epanet;

import org.jspecify.annotations.NullMarked;
