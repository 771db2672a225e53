package org.clearmain.sediment;

/**
 * Where particles came from and went, in kg. What is left at the end is summed afresh from the pipes and tanks.
 *
 * @param entered with source water, and in the tanks at the start
 * @param withdrawn carried to customers, into reservoirs and over the tops of tanks
 * @param suspended still in the water
 * @param deposited lying in pipes
 */
public record SedimentBalance(double entered, double withdrawn, double suspended, double deposited) {
    /** What is not accounted for, as a share of the greater side of the balance; 0 if nothing entered. */
    public double error() {
        double found = withdrawn + suspended + deposited;
        return entered == found ? 0 : Math.abs(entered - found) / Math.max(entered, found);
    }

    public SedimentBalance plus(SedimentBalance other) {
        return new SedimentBalance(
                entered + other.entered,
                withdrawn + other.withdrawn,
                suspended + other.suspended,
                deposited + other.deposited);
    }
}
