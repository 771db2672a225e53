package org.clearmain.wall;

import java.util.Set;
import org.clearmain.task.InputException;
import org.osgi.annotation.versioning.ProviderType;

/** The wall laws that are running. */
@ProviderType
public interface WallLaws {
    /** The law that is used unless another is asked for. */
    String DEFAULT = "vcdm";

    /** In alphabetical order. */
    Set<String> names();

    /**
     * A law by name, in any letter case, with no coefficient given yet.
     *
     * @throws InputException if there is none of that name, or more than one
     */
    WallModel named(String name);
}
