package org.clearmain.cli;

import org.clearmain.gis.ParameterFiles;
import org.clearmain.loggers.LogReader;
import org.clearmain.loggers.TrunkFiles;
import org.clearmain.wall.WallLaws;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What every command on one main needs in order to read it. */
@Component(service = TrunkServices.class)
public final class TrunkServices {
    final LogReader logs;
    final TrunkFiles files;
    final ParameterFiles parameters;
    final WallLaws laws;

    @Activate
    public TrunkServices(
            @Reference LogReader logs,
            @Reference TrunkFiles files,
            @Reference ParameterFiles parameters,
            @Reference WallLaws laws) {
        this.logs = logs;
        this.files = files;
        this.parameters = parameters;
        this.laws = laws;
    }
}
