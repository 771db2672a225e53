package org.clearmain.sediment;

import org.clearmain.task.InputException;

/**
 * One sort of particle among those that enter a network.
 *
 * @param share its part of their mass; only its ratio to the other shares counts
 */
public record SizeClass(Particle particle, double share) {
    public SizeClass {
        if (!(share > 0 && Double.isFinite(share))) {
            throw new InputException("The share of a size class must be more than 0.");
        }
    }
}
