package org.clearmain.gis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearmain.parameters.Spread;
import org.clearmain.risk.PipeRisk;
import org.clearmain.risk.RiskAssessment;
import org.clearmain.task.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** An assessment as styled layers. */
@ProviderType
public interface RiskMap {
    Study study();

    RiskAssessment assessment();

    /** The assessed mains whose flows have a basis. */
    default List<PipeRisk> assessed(Basis basis) {
        List<PipeRisk> mains = assessment().pipes();
        return IntStream.range(0, mains.size())
                .filter(main -> study().basis(main).equals(Optional.of(basis)))
                .mapToObj(mains::get)
                .filter(main -> main.worst().isPresent())
                .toList();
    }

    /** The mains in service that have no result. */
    default List<PipeRisk> unassessed() {
        return assessment().pipes().stream()
                .filter(main -> main.pipe().isInService() && main.worst().isEmpty())
                .toList();
    }

    /** Their share of the mains in service, from 0 to 1: by length, or by count where they have no lengths. */
    default double unassessedShare() {
        List<PipeRisk> mains = assessment().pipes();
        return study().shareLeftOut(main -> mains.get(main).worst().isPresent());
    }

    /** Sentences to put before any figure: how much is not assessed, is estimated, or was tested. Often there are none. */
    List<String> caveats();

    /** How far a main's turbidity may be from its figure; empty if it was not assessed. */
    Optional<Spread> spread(PipeRisk main);

    /** A sentence on how sure the figures are, and on how much main may be over the limit. */
    String doubt();

    Layer risk();

    Layer accumulation();

    /** Those of the study, then those of the assessment. */
    List<Problem> problems();

    /** Both layers, the walls and the problems, ready to write. */
    Output output();
}
