package org.clearmain.trunk;

import java.util.List;
import org.clearmain.series.Timeline;
import org.clearmain.wall.WallProfile;

/** A main at the end of a run: all that another run needs to go on from there. Immutable. */
public final class TrunkState {
    private final Timeline timeline;
    private final double time;
    private final double flow;
    private final List<WallProfile> walls;
    private final List<double[]> water;

    /**
     * A state from its parts.
     *
     * @param flow the metered flow, m³/s
     * @param walls for each reach
     * @param water for each reach, the turbidity in NTU, without the background, at two or more even spacings from its
     *     upstream end to its downstream end
     */
    public TrunkState(Timeline timeline, double time, double flow, List<WallProfile> walls, List<double[]> water) {
        if (walls.isEmpty() || walls.size() != water.size() || water.stream().anyMatch(along -> along.length < 2)) {
            throw new IllegalArgumentException("A state needs a wall, and water at both ends, for each reach");
        }
        this.timeline = timeline;
        this.time = time;
        this.flow = flow;
        this.walls = List.copyOf(walls);
        this.water = water.stream().map(double[]::clone).toList();
    }

    public Timeline timeline() {
        return timeline;
    }

    public double time() {
        return time;
    }

    /** The metered flow in m³/s. */
    public double flow() {
        return flow;
    }

    /** For each reach, from upstream. */
    public List<WallProfile> walls() {
        return walls;
    }

    /** Turbidity in NTU, without the background, at even spacings along a reach. */
    public double[] water(int reach) {
        return water.get(reach).clone();
    }

    /** Turbidity in NTU, without the background, at a share from 0 to 1 of the way down a reach. */
    public double water(int reach, double along) {
        double[] points = water.get(reach);
        double place = Math.max(0, Math.min(1, along)) * (points.length - 1);
        int before = Math.min((int) place, points.length - 2);
        return points[before] + (place - before) * (points[before + 1] - points[before]);
    }
}
