package org.clearmain.hydraulics;

import java.util.Optional;
import java.util.stream.IntStream;
import org.clearmain.series.Series;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A network and a sequence of steady steps, each of which holds until the next. Supply every step that the solver
 * took, since a short peak matters. Implementations are immutable, and are read from several threads at once.
 */
@ConsumerType
public interface Hydraulics {
    Network network();

    /** At least 1. */
    int stepCount();

    /** How long a step holds, in seconds; more than 0. */
    double seconds(int step);

    /** Flow in m³/s, positive from the link's first node to its second. */
    double flow(int step, int link);

    /**
     * Wall shear in Pa. A host that knows shear or head loss itself overrides this; the link's {@link Friction} is
     * then scaled to meet it at the peak, and serves for flows that the host did not solve.
     */
    default double shear(int step, int link) {
        return network().links().get(link).shear(flow(step, link));
    }

    /**
     * The flows in m³/s that a link really had, with dates, if they were logged. Wherever the log reaches, it shapes
     * the wall in place of these steps. Shear follows from the link's {@link Friction}.
     */
    default Optional<Series> history(int link) {
        return Optional.empty();
    }

    /** The length of all the steps, in seconds. */
    default double duration() {
        return IntStream.range(0, stepCount()).mapToDouble(this::seconds).sum();
    }
}
