package org.clearmain.calibration;

import org.clearmain.series.Series;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.trunk.Trunk;
import org.clearmain.wall.WallModel;
import org.osgi.annotation.versioning.ProviderType;

/** Fits a wall law to logs. Results depend on the seed, but not on the number of threads. */
@ProviderType
public interface Calibrator {
    /**
     * Fits the main's wall law to turbidity in NTU observed at its outlet, at times of its own.
     *
     * @throws InputException if the logs do not overlap, or hold no event
     */
    Calibration calibrate(Trunk trunk, Series flows, Series observed, CalibrationOptions options, Monitor monitor);

    /** Fits another law to the turbidity that the main's own law gives for these flows, so that an old calibration carries over. */
    Calibration match(Trunk trunk, WallModel other, Series flows, CalibrationOptions options, Monitor monitor);
}
