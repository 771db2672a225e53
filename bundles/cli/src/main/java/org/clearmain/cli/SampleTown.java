package org.clearmain.cli;

import java.nio.file.Path;
import org.clearmain.gis.StudyRequest;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.task.InputException;
import org.osgi.framework.BundleContext;

/** The synthetic town that is shipped with Clearmain. The host says where, in the framework property below. */
final class SampleTown {
    private static final String PROPERTY = "clearmain.sample";

    private SampleTown() {}

    static Path folder(BundleContext context) {
        String folder = context.getProperty(PROPERTY);
        if (folder == null) {
            throw new InputException(
                    "This host has no sample town. Set the framework property " + PROPERTY + " to its folder.");
        }
        return Path.of(folder);
    }

    static StudyRequest study(Path folder) {
        return StudyRequest.of(HydraulicsRequest.of(
                        "epanet", folder.resolve("town.inp").toString()))
                .withPipes(folder.resolve("pipes.shp"));
    }
}
