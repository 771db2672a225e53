package org.clearmain.prepared;

import org.clearmain.hydraulics.Snapshot;
import org.clearmain.plugflow.Flows;
import org.clearmain.plugflow.Transport;

/**
 * One hydraulic step, ready for transport. It is immutable, so the same flows can be replayed with other walls.
 *
 * @param start seconds from the start of the cycle
 * @param sudden whether an intervention starts or ends as it begins
 */
public record SolvedStep(double start, double end, Snapshot state, Flows flows, boolean sudden) {
    /** Sets a transport to these flows. */
    public void applyTo(Transport transport) {
        applyTo(transport, Fidelity.FULL);
    }

    public void applyTo(Transport transport, Fidelity fidelity) {
        transport.hold(flows);
        if (sudden) {
            transport.sharpen(fidelity.sharpSteps() * flows.longestStep());
        }
    }

    /** The part of this step between two times, which overlap it. */
    public SolvedStep clipped(double from, double until) {
        return new SolvedStep(Math.max(start, from), Math.min(end, until), state, flows, sudden && from <= start);
    }

    public double seconds() {
        return end - start;
    }
}
