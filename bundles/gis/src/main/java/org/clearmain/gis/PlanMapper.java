package org.clearmain.gis;

import java.util.List;
import org.clearmain.planning.Hydrant;
import org.clearmain.planning.PlanOptions;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Plans conditioning for a study, and lays the plan out as layers. */
@ProviderType
public interface PlanMapper {
    /** Metres. */
    double DEFAULT_REACH = 100;

    /**
     * Joins a layer of points to the model's nearest junctions, for {@link PlanOptions#withHydrants}.
     *
     * @param idField the attribute that names them; null for the evident one
     * @param reach the greatest distance, in metres
     * @throws InputException if none can be placed
     */
    List<Hydrant> hydrants(Study study, Layer points, @Nullable String idField, double reach, Monitor monitor);

    PlanMap map(Study study, PlanOptions options, Monitor monitor);
}
