package org.clearmain.wall;

import java.util.List;
import java.util.Map;
import org.clearmain.task.InputException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A model of how a wall releases material. Register one as a service, and whatever follows turbidity over time can use
 * it by name. Implementations are thread-safe; the walls that they make need not be.
 */
@ConsumerType
public interface WallLaw {
    /** What users call it, in lower case, such as {@code vcdm}. */
    String name();

    /** All that can be given or fitted, in the order to show. */
    List<Coefficient> coefficients();

    /** Whether material grows back. */
    boolean regrows();

    /**
     * The values that a wall will use: those given, and for the rest whatever best stands for the pipe's own VCDM
     * parameters and state. A coefficient that plays no part may be left out.
     *
     * @param given by name, and only names from {@link #coefficients}
     * @throws InputException if a value is impossible, or the start asks for what this law cannot do
     */
    Map<String, Double> complete(Map<String, Double> given, WallStart start);

    /** A new wall, from values that {@link #complete} gave for the same start. */
    Wall wall(Map<String, Double> values, WallStart start);
}
