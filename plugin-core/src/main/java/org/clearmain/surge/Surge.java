package org.clearmain.surge;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.clearmain.task.Problem;
import org.clearmain.transport.MassBalance;
import org.osgi.annotation.versioning.ProviderType;

/** What one flow model makes of a valve's movement. Arrays are the caller's own. */
@ProviderType
public interface Surge {
    /** Head in metres above the main at which water at 10 °C boils, at sea level. */
    double VAPOUR_HEAD = -10.2;

    /** What is followed through time. */
    enum Trace {
        /** Halfway along the main, in m³/s. */
        FLOW_MID,
        /** Halfway along the main, in metres. */
        HEAD_MID,
        /** Halfway along the main, in Pa. It has no sign. */
        SHEAR_MID,
        /** In metres. */
        HEAD_VALVE,
        /** At the valve, in NTU: the mean over the bore. */
        TURBIDITY
    }

    /** What is known along the main. It counts every step, whether reported or not. */
    enum Envelope {
        /** In metres. */
        HIGHEST_HEAD,
        /** In metres. */
        LOWEST_HEAD,
        /** In Pa. */
        HIGHEST_SHEAR,
        /** From the wall, in TPMU/m². */
        RELEASED
    }

    FlowModel model();

    Pipeline main();

    ValveMovement valve();

    SurgeOptions options();

    /** Seconds, from 0, when the valve has yet to move, to the duration. */
    double[] times();

    /** A value for each of the {@link #times}. */
    double[] trace(Trace trace);

    /** The highest value at any step, whether reported or not. */
    double peak(Trace trace);

    /** Of the nodes, in metres from the reservoir. */
    double[] distances();

    /** A value for each of the {@link #distances}. */
    double[] envelope(Envelope envelope);

    /** The flow in m³/s that this model comes to in the end. */
    double finalFlow();

    /**
     * The seconds after which the flow at mid-pipe stays at the final flow, to within 1% of that or of the initial
     * flow, whichever is more. Empty if the run does not show it staying there for half a wave period.
     */
    OptionalDouble settlingTime();

    /** When the pressure first fell to vapour pressure, in seconds. The results do not hold from then on. */
    OptionalDouble vapourTime();

    MassBalance balance();

    List<Problem> problems();

    /** Anywhere and at any time, in metres. */
    default double highestHead() {
        return Arrays.stream(envelope(Envelope.HIGHEST_HEAD)).max().orElseThrow();
    }

    /** Anywhere and at any time, in metres. */
    default double lowestHead() {
        return Arrays.stream(envelope(Envelope.LOWEST_HEAD)).min().orElseThrow();
    }
}
