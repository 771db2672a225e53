package org.clearmain.planning;

import java.util.List;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.state.StoredWall;
import org.clearmain.state.WallOptions;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** The service that takes work done into account, so that the next assessment or plan starts from it. */
@ProviderType
public interface WorkRecorder {
    /**
     * Puts the walls through the work, each job on its date. Work after the as-of date, or before a main's stored wall,
     * is reported and passed over.
     *
     * @param model the request that gave the pairing's cycle. Work at junctions needs its what-if service.
     * @return every main's wall on the as-of date, for {@link WallOptions#withStored}
     * @throws InputException if a place is unknown
     */
    List<StoredWall> record(
            Pairing pairing, HydraulicsRequest model, WallOptions walls, List<Work> done, Monitor monitor);
}
