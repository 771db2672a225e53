package org.clearmain.transport;

import org.osgi.annotation.versioning.ProviderType;

/** The network at one instant. It is a view of a simulation in progress: read it only while it is being observed. */
@ProviderType
public interface Frame {
    /** Seconds from the start. */
    double time();

    /** NTU. At a tank it is that of the water at the outlet. */
    double atNode(int node);

    /** The mean turbidity in NTU of the water in a pipe, or of the water passing a pump or valve. */
    double inLink(int link);

    /** m³/s just before this instant, positive from the link's first node to its second. */
    double flow(int link);
}
