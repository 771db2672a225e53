package org.clearmain.transport;

/**
 * Where a simulation's material came from and went, in TPMU. The water starts clear.
 *
 * @param mobilised released from pipe walls
 * @param sourced brought in by turbid sources
 * @param withdrawn carried out of the network: to customers, hydrants, bursts, reservoirs and tank overflows
 * @param suspended still in pipes and tanks at the end, summed afresh from their contents
 */
public record MassBalance(double mobilised, double sourced, double withdrawn, double suspended) {
    /** What is not accounted for, as a share of the greater side of the balance; 0 if there was no material. */
    public double error() {
        double in = mobilised + sourced;
        double out = withdrawn + suspended;
        return in == out ? 0 : Math.abs(in - out) / Math.max(Math.abs(in), Math.abs(out));
    }
}
