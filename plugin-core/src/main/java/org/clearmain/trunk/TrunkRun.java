package org.clearmain.trunk;

import java.util.List;
import java.util.Map;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.task.Problem;
import org.clearmain.wall.Wall;
import org.clearmain.wall.WallProfile;
import org.osgi.annotation.versioning.ProviderType;

/** What happened in a main. Each series has a value for each row of the flow log, and NaN in its gaps. Reaches count from 0. */
@ProviderType
public interface TrunkRun {
    Trunk trunk();

    /** The metered flow, m³/s. */
    Series flow();

    /** Wall shear from each time until the next, Pa. */
    Series shear(int reach);

    /** The mean rate of release from each time until the next, TPMU/m²/s; 0 at the last. */
    Series release(int reach);

    /** At the outlet at each instant, NTU, background included. */
    Series turbidity();

    /**
     * The same at the rows and at further times, among them the peak of each of these periods, which may fall between rows.
     * It runs the main several times over, so ask for all at once.
     */
    Series turbidityWithPeaks(List<Period> periods);

    /** All that the walls released, TPMU. */
    double released();

    /** The values of the law's coefficients that a reach used, without the period of regrowth if that varied. */
    Map<String, Double> coefficients(int reach);

    /** A reach's wall at each of these rising times within the run. It steps the wall again, so ask for all at once. */
    List<WallProfile> walls(int reach, double... times);

    /** A reach's wall at the end, to step further. Each call gives a copy of its own. */
    Wall wall(int reach);

    /** For {@link Trunk#goingOnFrom}. */
    TrunkState end();

    List<Problem> problems();
}
