package org.clearmain.planning.internal;

import java.util.List;
import org.clearmain.hydraulics.Snapshot;
import org.clearmain.planning.Hydrant;

/**
 * How the network answers a hydrant at the start of a job.
 *
 * @param shut links, in the order of shutting
 * @param idle with those shut, and no draw
 * @param draw m³/s, which the pressure allows
 */
record Response(Hydrant hydrant, List<Integer> shut, Snapshot idle, Snapshot drawn, double draw) {
    StepSearch.Disturbed in(int link) {
        return new StepSearch.Disturbed(link, idle.flow(link), (drawn.flow(link) - idle.flow(link)) / draw);
    }
}
