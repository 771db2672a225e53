package org.clearmain.sediment;

import java.util.Comparator;
import java.util.List;
import org.clearmain.task.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** The result for a whole inventory. Balances and totals are the whole network's, with any links outside the inventory. */
@ProviderType
public interface SedimentAssessment {
    SedimentOptions options();

    /** One for each pipe, in the inventory's order. */
    List<PipeSediment> pipes();

    /** One for each size class. */
    List<SedimentBalance> balances();

    /** What lies in the pipes after so many days, from 0 to the options' days, in kg. */
    double deposited(int sizeClass, int day);

    List<Problem> problems();

    /** Of all classes together. */
    default SedimentBalance balance() {
        return balances().stream().reduce(SedimentBalance::plus).orElseThrow();
    }

    /** The pipes that hold any deposit, those with most for each metre first. */
    default List<PipeSediment> ranked() {
        return pipes().stream()
                .filter(main -> main.deposit().orElse(0) > 0)
                .sorted(Comparator.comparingDouble(
                                (PipeSediment main) -> -main.deposit().orElseThrow())
                        .thenComparing(main -> main.pipe().key()))
                .toList();
    }
}
