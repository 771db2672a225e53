package org.clearmain.surge;

import org.clearmain.task.InputException;

/**
 * A valve that passes Q = K √H, and whose coefficient K moves at an even rate from time 0.
 *
 * @param initialFlow m³/s, steady before the movement; the first K follows from it
 * @param coefficient the last K, in m^2.5/s; 0 is shut
 * @param seconds how long the movement takes; 0 is at once
 */
public record ValveMovement(double initialFlow, double coefficient, double seconds) {
    public ValveMovement {
        require(initialFlow, "The initial flow");
        require(coefficient, "The valve coefficient");
        require(seconds, "The time that the valve takes");
    }

    private static void require(double value, String name) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new InputException(name + " must be 0 or more.");
        }
    }
}
