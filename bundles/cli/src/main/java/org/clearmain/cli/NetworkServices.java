package org.clearmain.cli;

import org.clearmain.gis.GisFiles;
import org.clearmain.gis.ParameterFiles;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What every command on a whole network needs in order to read it and write its layers. */
@Component(service = NetworkServices.class)
public final class NetworkServices {
    final KeptNetwork studies;
    final GisFiles files;
    final ParameterFiles parameters;

    @Activate
    public NetworkServices(
            @Reference KeptNetwork studies, @Reference GisFiles files, @Reference ParameterFiles parameters) {
        this.studies = studies;
        this.files = files;
        this.parameters = parameters;
    }
}
