package org.clearmain.loggers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.clearmain.asset.MaterialClass;
import org.clearmain.parameters.ParameterRules;
import org.clearmain.series.Series;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.trunk.Accumulation;
import org.clearmain.trunk.Reach;
import org.clearmain.trunk.Trunk;
import org.clearmain.trunk.TrunkRun;
import org.clearmain.trunk.TrunkState;
import org.osgi.annotation.versioning.ProviderType;

/** The files that describe one main and keep its results. Whatever is wrong with one is an {@link InputException}. */
@ProviderType
public interface TrunkFiles {
    /**
     * Reads a chain of reaches, a row for each from upstream.
     *
     * @param material of reaches that state none
     * @param rules give the parameters that a row does not
     * @param takeOffs the log in which a take-off may be named
     */
    List<Reach> reaches(Path file, MaterialClass material, ParameterRules rules, Log takeOffs, Monitor monitor);

    /** Reads factors on α and βe by strength, and gives a main that has them. */
    Trunk withFactors(Trunk trunk, Path file, Monitor monitor);

    /** Reads an accumulation period by date, by month or by season. */
    Accumulation accumulation(Path file, LogOptions options, Monitor monitor);

    /** Writes periods in years as {@link #accumulation} reads them. */
    void writeAccumulation(Series years, Path file) throws IOException;

    TrunkState state(Path file, Monitor monitor);

    void writeState(TrunkState state, Path file) throws IOException;

    /** Writes {@code time,flow,shear,turbidity} in L/s, Pa and NTU, with the shear of the last reach. */
    void writeRun(TrunkRun run, Path file) throws IOException;
}
