package org.clearmain.gis;

import java.nio.file.Path;
import java.util.Optional;
import org.clearmain.asset.MaterialClass;
import org.clearmain.parameters.Overrides;
import org.clearmain.parameters.ParameterRules;
import org.clearmain.parameters.Size;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** Reads and writes the CSV of parameters by class and by pipe. */
@ProviderType
public interface ParameterFiles {
    /**
     * The rules in a file, to which more may be added.
     *
     * @throws InputException naming every line that is wrong
     */
    ParameterRules.Builder read(Path file, Monitor monitor);

    /** The text of a file that sets one pipe's parameters. */
    String forPipe(String id, Overrides overrides);

    /** The text of a file that sets the parameters of a class, of one size or of both. */
    String forClass(MaterialClass material, Optional<Size> size, Overrides overrides);
}
