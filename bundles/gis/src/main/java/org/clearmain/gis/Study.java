package org.clearmain.gis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.task.Problem;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.osgi.annotation.versioning.ProviderType;

/** An inventory joined to its hydraulics: what every job on a network starts from. */
@ProviderType
public interface Study {
    StudyRequest request();

    Inventory inventory();

    /** Its pipes are the inventory's. */
    Pairing pairing();

    /** What was asked of the provider, for asking it more. */
    HydraulicsRequest hydraulicsRequest();

    /** Where a node of the network is, in the inventory's reference system; empty if the model does not say. */
    Optional<Point> position(int node);

    /** Where a link of the network runs, in the inventory's reference system; empty if the model does not say. */
    Optional<LineString> path(int link);

    /** The files that were read. */
    List<Path> inputs();

    /** What was assumed, repaired or passed over in reading and joining. */
    List<Problem> problems();
}
