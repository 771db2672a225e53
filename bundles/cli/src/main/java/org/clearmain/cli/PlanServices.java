package org.clearmain.cli;

import org.clearmain.gis.impact.PeoplePlanMapper;
import org.clearmain.loggers.WorkFiles;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What a command needs in order to design jobs on a network and write them down. */
@Component(service = PlanServices.class)
public final class PlanServices {
    final NetworkServices network;
    final PeoplePlanMapper mapper;
    final WorkFiles workFiles;

    @Activate
    public PlanServices(
            @Reference NetworkServices network, @Reference PeoplePlanMapper mapper, @Reference WorkFiles workFiles) {
        this.network = network;
        this.mapper = mapper;
        this.workFiles = workFiles;
    }
}
