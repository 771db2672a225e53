package org.clearmain.calibration;

import java.util.List;
import org.clearmain.series.Series;
import org.clearmain.task.Monitor;
import org.clearmain.trunk.Trunk;
import org.osgi.annotation.versioning.ProviderType;

/** Finds likely events in a flow log, in time proportional to its length. */
@ProviderType
public interface EventFinder {
    /**
     * The events in order, with those that overlap joined. In a log of more than two days none starts on the first,
     * when there is nothing yet to compare with.
     */
    List<FlowEvent> find(Trunk trunk, Series flows, EventCriteria options, Monitor monitor);
}
