/** The report of a network event. */
@NullMarked
package org.clearmain.report.event;

import org.jspecify.annotations.NullMarked;
