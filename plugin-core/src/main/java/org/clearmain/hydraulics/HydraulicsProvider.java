package org.clearmain.hydraulics;

import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.osgi.annotation.versioning.ConsumerType;

/** A source of hydraulics. A host registers one as an OSGi service, exactly as the shipped providers do. */
@ConsumerType
public interface HydraulicsProvider {
    /** The short name that requests ask for, such as {@code epanet}. */
    String kind();

    /**
     * The cycle: the hydraulics taken as ordinary, which repeat without end. It should last a whole number of days.
     * Assumptions and warnings go to the monitor.
     *
     * @throws InputException if the source cannot be read or solved
     */
    Hydraulics cycle(HydraulicsRequest request, Monitor monitor);
}
