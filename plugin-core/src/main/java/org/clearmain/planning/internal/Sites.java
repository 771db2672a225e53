package org.clearmain.planning.internal;

import java.util.List;
import java.util.Optional;
import org.clearmain.task.Monitor;

/** Where jobs can be done, and how they are checked: at hydrants, or pipe by pipe. */
interface Sites {
    /** A design, perhaps a rough one, for every place where a job would remove some risk. */
    List<Site> survey(Monitor monitor);

    /** The site with steps that are known to keep the limits, which may differ from those of the survey; empty if none were found. */
    Optional<Site> check(Site site, Monitor monitor);

    /** The ordinary flow in each link that decides what is upstream, m³/s. */
    double ordinaryFlow(int link);
}
