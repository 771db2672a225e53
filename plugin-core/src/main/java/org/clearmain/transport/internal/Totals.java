package org.clearmain.transport.internal;

import java.util.Arrays;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Snapshot;

/** What each node and link has seen so far. */
final class Totals {
    private final double limit;
    private final Tally[] nodes;
    private final Tally[] links;
    private final double[] supplied;
    private final double[] discharged;
    private final double[] leastPressure;

    Totals(Network network, double limit) {
        this.limit = limit;
        nodes = new Tally[network.nodes().size()];
        links = new Tally[network.links().size()];
        Arrays.setAll(nodes, i -> new Tally(limit));
        Arrays.setAll(links, i -> new Tally(limit));
        supplied = new double[nodes.length];
        discharged = new double[nodes.length];
        leastPressure = new double[nodes.length];
        Arrays.fill(leastPressure, Double.POSITIVE_INFINITY);
    }

    /** Counts a hydraulic step. */
    void hold(Snapshot state, double seconds) {
        for (int node = 0; node < nodes.length; node++) {
            supplied[node] += Math.max(0, state.demand(node)) * seconds;
            discharged[node] += state.discharge(node) * seconds;
            leastPressure[node] = Math.min(leastPressure[node], state.pressure(node));
        }
    }

    /** Counts the transport step that has just ended. */
    void add(Transport transport, double seconds, double[] demands) {
        double start = transport.time() - seconds;
        for (int node = 0; node < nodes.length; node++) {
            nodes[node].add(start, seconds, transport.at(node), demands[node], false);
        }
        for (int link = 0; link < links.length; link++) {
            Conduit conduit = transport.conduit(link);
            links[link].add(start, seconds, conduit.delivered(), conduit.flow(), conduit.exceeds(limit));
        }
    }

    /** Water only gains while it is in a pipe, so a pipe's peak has either left it or is still there at the end. */
    void close(Transport transport) {
        for (int link = 0; link < links.length; link++) {
            links[link].see(transport.conduit(link).greatest(), transport.time());
        }
    }

    Tally node(int node) {
        return nodes[node];
    }

    Tally link(int link) {
        return links[link];
    }

    double supplied(int node) {
        return supplied[node];
    }

    double discharged(int node) {
        return discharged[node];
    }

    /** Not a number if the hydraulics give no pressure. */
    double leastPressure(int node) {
        return leastPressure[node];
    }
}
