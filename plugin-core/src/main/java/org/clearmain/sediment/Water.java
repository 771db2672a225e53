package org.clearmain.sediment;

import org.clearmain.task.InputException;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/**
 * Water at a temperature.
 *
 * @param temperature °C, from 0 to 40
 */
public record Water(double temperature) {
    /** At the 10 °C that is assumed everywhere else. */
    public static final Water COOL = new Water(10);

    public Water {
        if (!(temperature >= 0 && temperature <= 40)) {
            throw new InputException("The water's temperature must be from 0 to 40 °C, not "
                    + Figures.significant(temperature, 6) + ".");
        }
    }

    /** Kinematic, in m²/s. */
    public double viscosity() {
        return Si.VISCOSITY * relative(temperature) / relative(COOL.temperature);
    }

    /** Against that at 20 °C, by the correlation of Kestin, Sokolov and Wakeham. */
    private static double relative(double celsius) {
        double below = 20 - celsius;
        return Math.pow(
                10, below / (celsius + 96) * (1.2378 + below * (-1.303e-3 + below * (3.06e-6 + below * 2.55e-8))));
    }
}
