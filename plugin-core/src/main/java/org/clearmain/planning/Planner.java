package org.clearmain.planning;

import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.task.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** The service that designs, chooses and dates conditioning jobs. */
@ProviderType
public interface Planner {
    /**
     * Plans for the mains of an inventory.
     *
     * @param model the request that gave the pairing's cycle. Without a what-if service for it, the plan is pipe by pipe.
     */
    Plan plan(Pairing pairing, HydraulicsRequest model, PlanOptions options, Monitor monitor);
}
