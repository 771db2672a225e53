package org.clearmain.conditioning;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.clearmain.series.Series;
import org.clearmain.task.Problem;
import org.clearmain.trunk.Trunk;
import org.osgi.annotation.versioning.ProviderType;

/** A design for one main. Flows are at the meter, in m³/s, and turbidity is at the outlet, background included. */
@ProviderType
public interface Conditioning {
    Trunk trunk();

    ConditioningOptions options();

    /** At the end of the log. */
    double startFlow();

    /** The peak of an ordinary day: the median of the log's last 28 days. */
    double ordinaryPeak();

    double targetFlow();

    /** The valve's resolution, whether given or chosen. */
    double resolution();

    /**
     * In order. The flow may stay at any of them for ever, or go back down, without passing the limit. The last is held
     * until the water has cleared. If there is a {@link #constraint} they go as far as it allows, and may be none.
     */
    List<FlowStep> steps();

    /** Empty if the target is reached. */
    Optional<Constraint> constraint();

    /** The highest flow that can be set at once today and held, within the limit less the margin; empty if none can. */
    OptionalDouble safeFlow();

    /** Whether even 5 m/s is safe today, so that {@link #safeFlow} is only where the search stopped. */
    boolean isAnyFlowSafe();

    /** The peak in NTU if today the flow were set at once to each of a range of flows, the target among them, and held. */
    NavigableMap<Double, Double> suddenPeaks();

    /**
     * Days of ordinary flows after the work for which a sudden rise to the last step's flow stays within the limit less
     * the margin. Empty if there are no steps, or it still does after 20 years.
     */
    OptionalInt repeatDays();

    /** NTU against seconds from the first step. */
    Series turbidity();

    /** What the work takes off the walls, in TPMU. */
    double released();

    List<Problem> problems();

    /** Seconds until the last step ends. */
    default double duration() {
        return FlowStep.duration(steps());
    }

    /** Seconds from the first step until a step begins. */
    default double startOf(int step) {
        return FlowStep.duration(steps().subList(0, step));
    }

    /** In NTU; 0 if there are no steps. */
    default double peak() {
        return steps().stream().mapToDouble(FlowStep::peak).max().orElse(0);
    }
}
