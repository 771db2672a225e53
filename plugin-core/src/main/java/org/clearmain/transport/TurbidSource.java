package org.clearmain.transport;

import org.clearmain.series.Series;

/**
 * Water that leaves a node at least as turbid as a series says, as after a fault at the works.
 *
 * @param node index in the network
 * @param turbidity in NTU. Each reading holds until the next; before the first, and in gaps, the source is off. Times
 *     without dates run from the start of the run, and the run starts at midnight on the as-of date.
 */
public record TurbidSource(int node, Series turbidity) {}
