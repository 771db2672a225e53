package org.clearmain.trunk.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.series.Period;
import org.clearmain.state.internal.WallDating;
import org.clearmain.units.Si;
import org.clearmain.wall.ShearCycle;
import org.clearmain.wall.Vcdm;
import org.clearmain.wall.Wall;
import org.clearmain.wall.WallHistory;
import org.clearmain.wall.WallModel;
import org.clearmain.wall.WallProfile;
import org.clearmain.wall.WallStart;
import org.clearmain.wall.internal.VcdmLaw;

/** Finds the wall that a main would have if the first days of its log were ordinary. */
final class RunIn {
    private static final double ORDINARY = 7 * Si.DAY;
    private static final LocalDate START = LocalDate.ofEpochDay(0);

    /** The closed form works in bands, whose edges these few exact cycles wear away. */
    private static final int SETTLING_CYCLES = 8;

    private RunIn() {}

    /** A log shorter than a day is a trial, in which only the first flow is ordinary. */
    static WallProfile of(Schedule schedule, int reach) {
        double[] times = schedule.times();
        double[] shears = schedule.shears(reach);
        int days = (int) (Math.min(ORDINARY, schedule.span().seconds()) / Si.DAY);
        ShearCycle cycle = days == 0 ? ShearCycle.daily(shears[0]) : firstDays(times, shears, days);
        // Whole cycles, so that the run-in ends where the log begins.
        int runIn = WallDating.RUN_IN_DAYS / cycle.days() * cycle.days();
        Vcdm parameters = schedule.trunk().reaches().get(reach).parameters();
        WallProfile banded = new WallHistory(parameters, cycle).advance(WallProfile.FULL, START, START.plusDays(runIn));
        Wall wall = WallModel.of(new VcdmLaw()).wall(WallStart.of(parameters, banded, 0));
        for (int step = 0; step < SETTLING_CYCLES * cycle.stepCount(); step++) {
            wall.advance(cycle.shear(step % cycle.stepCount()), cycle.seconds(step % cycle.stepCount()));
        }
        return wall.profile();
    }

    private static ShearCycle firstDays(double[] times, double[] shears, int days) {
        double[] midnights = IntStream.rangeClosed(1, days)
                .mapToDouble(day -> times[0] + day * Si.DAY)
                .toArray();
        double[] cut = Times.union(new Period(times[0], midnights[days - 1]), List.of(times, midnights));
        return new ShearCycle(
                IntStream.range(0, cut.length - 1)
                        .mapToDouble(i -> shears[Times.floor(times, cut[i], 0)])
                        .toArray(),
                IntStream.range(0, cut.length - 1)
                        .mapToDouble(i -> cut[i + 1] - cut[i])
                        .toArray(),
                Arrays.stream(midnights)
                        .mapToInt(midnight -> Arrays.binarySearch(cut, midnight))
                        .toArray());
    }
}
