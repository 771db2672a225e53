package org.clearmain.hydraulics;

import org.osgi.annotation.versioning.ConsumerType;

/** One steady state of a network. It is immutable, and may be kept after its model has moved on or closed. */
@ConsumerType
public interface Snapshot {
    /** Flow in m³/s, positive from the link's first node to its second. */
    double flow(int link);

    /** Head above the node's elevation, in metres of water. */
    double pressure(int node);

    /**
     * What customers take at a junction, in m³/s, without leaks, draws and bursts. It is negative where the model
     * feeds water in, and 0 at tanks and reservoirs.
     */
    double demand(int node);

    /** What draws and bursts take at a node, in m³/s. */
    double discharge(int node);

    /** What a tank holds as this state begins, in m³; 0 for other nodes. */
    double volume(int node);
}
