package org.clearmain.planning;

import java.util.List;
import java.util.Optional;
import org.clearmain.hydraulics.Intervention;
import org.osgi.annotation.versioning.ProviderType;

/** What a crew needs to know of a job at a junction, as found by running it through the whole network. */
@ProviderType
public interface Briefing {
    /**
     * A junction whose people may draw water above the limit.
     *
     * @param peak NTU
     * @param names the IDs of its customers, or where none are known its own
     */
    record Warning(int node, double people, double peak, List<String> names) {}

    /**
     * A second place to measure turbidity, from the start of the job to its end.
     *
     * @param site the ID of a hydrant, or else of the junction
     * @param reading the most that it should read above the background, in NTU
     * @param stepBack as {@link Briefing#stepBack}, for this place
     */
    record Sampling(String site, int node, boolean atHydrant, double reading, double stepBack) {}

    /** The job as it was checked: its closures in the order of shutting, then its draws. */
    List<Intervention> interventions();

    /** Until when its water was followed, in seconds from the start of the model. */
    double followedUntil();

    /** For each step, the most that the water from the hydrant should read above the background, in NTU. */
    List<Double> readings();

    /** The reading at the hydrant, background included, at which to go back a step, in NTU. */
    double stepBack();

    /** Present where the hydrant sees much less than the worst place, so that its readings alone protect nobody. */
    Optional<Sampling> sampling();

    Route route();

    /** Whom to warn; nobody unless flushing is allowed. */
    List<Warning> warnings();

    default double peopleWarned() {
        return warnings().stream().mapToDouble(Warning::people).sum();
    }
}
