package org.clearmain.state;

import java.time.LocalDate;
import org.clearmain.asset.Pipe;
import org.clearmain.parameters.Parameters;
import org.clearmain.wall.WallProfile;
import org.jspecify.annotations.Nullable;

/**
 * The wall of one main, along one link, at the start of a date.
 *
 * @param pipeKey see {@link Pipe#key()}
 * @param cleaned when it was last cleaned or laid, if known
 */
public record StoredWall(
        String pipeKey,
        String linkId,
        LocalDate date,
        WallProfile profile,
        Parameters parameters,
        @Nullable LocalDate cleaned) {}
