package org.clearmain.risk;

import java.util.List;
import org.clearmain.state.StoredWall;
import org.clearmain.task.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** The result for a whole inventory. */
@ProviderType
public interface RiskAssessment {
    RiskOptions options();

    /** One for each pipe, in the inventory's order. */
    List<PipeRisk> pipes();

    /** The walls to store: those just found, and any that were stored for mains not assessed this time. */
    List<StoredWall> walls();

    List<Problem> problems();

    /** The pipes that were assessed, highest score first. */
    default List<PipeRisk> ranked() {
        PipeRisk[] ranked = new PipeRisk
                [(int) pipes().stream().filter(pipe -> pipe.rank().isPresent()).count()];
        pipes().forEach(pipe -> pipe.rank().ifPresent(rank -> ranked[rank - 1] = pipe));
        return List.of(ranked);
    }
}
