package org.clearmain.report;

import java.util.List;
import org.clearmain.calibration.Calibration;
import org.clearmain.calibration.FlowEvent;
import org.clearmain.calibration.RoughnessFitter;
import org.clearmain.series.Series;
import org.clearmain.task.Problem;
import org.clearmain.trunk.TrunkRun;
import org.osgi.annotation.versioning.ProviderType;

/** The reports on one main. Each takes what it is about, such as its files' names, and the problems met on the way. */
@ProviderType
public interface TrunkReport {
    /** Shear, φ against strength and time, release, and turbidity. */
    String run(TrunkRun run, String subject, List<Problem> problems);

    /** The events in a log, with the turbidity that the run gives for each. */
    String events(TrunkRun run, List<FlowEvent> events, String subject, List<Problem> problems);

    /** The coefficients with their intervals, and observed against predicted, overall and for each event. */
    String calibration(Calibration calibration, Series flows, String subject, List<Problem> problems);

    String roughness(RoughnessFitter.Result result, String subject, List<Problem> problems);
}
