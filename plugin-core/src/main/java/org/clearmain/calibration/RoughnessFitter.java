package org.clearmain.calibration;

import java.util.OptionalDouble;
import org.clearmain.series.Series;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** Finds a main's roughness from its head loss. Each millimetre of it takes two from the bore (Sunny et al. 2023). */
@ProviderType
public interface RoughnessFitter {
    /** A fitted roughness and bore. */
    @ProviderType
    interface Result {
        /** In metres. */
        Estimate roughness();

        /** In metres. */
        double bore();

        /** How far the upstream logger stands above the downstream one, m, with any offset between the two. */
        Estimate fall();

        /** The drop in pressure at each observation, m. */
        Series observed();

        Series predicted();

        Fit fit();
    }

    /**
     * Fits Darcy-Weisbach to the drop in pressure, in water at 10 °C.
     *
     * @param length between the loggers, m
     * @param diameter the bore when new, m
     * @param upstream pressure in metres of water, as is {@code downstream}
     * @param fall how far the upstream logger stands above the other, m; fitted if empty, which needs varying flow
     * @throws InputException if the logs do not overlap
     */
    Result fit(
            double length,
            double diameter,
            Series flows,
            Series upstream,
            Series downstream,
            OptionalDouble fall,
            Monitor monitor);
}
