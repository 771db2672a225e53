package org.clearmain.trunk;

import java.util.List;
import org.clearmain.series.Timeline;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wall.WallProfile;

/** A main at the end of a run: all that another run needs to go on from there. Immutable. */
public final class TrunkState {
    /** A reach's length and bore in metres, by which a state is known to be of the same main. */
    public record Extent(double length, double bore) {
        /** Allows for a size that is rounded, or given in other units. */
        private static final double ALIKE = 0.02;

        public static Extent of(Reach reach) {
            return new Extent(reach.length(), reach.bore());
        }

        boolean isLike(Extent other) {
            return Math.abs(length / other.length - 1) <= ALIKE && Math.abs(bore / other.bore - 1) <= ALIKE;
        }

        String describe() {
            return Figures.significant(length, 6) + " m of " + Figures.significant(bore / Si.MILLIMETRE, 6) + " mm";
        }
    }

    private final Timeline timeline;
    private final double time;
    private final double flow;
    private final List<Extent> extents;
    private final List<WallProfile> walls;
    private final List<double[]> water;

    /**
     * A state from its parts.
     *
     * @param flow the metered flow, m³/s
     * @param extents for each reach
     * @param walls for each reach
     * @param water for each reach, the turbidity in NTU, without the background, at two or more even spacings from its
     *     upstream end to its downstream end
     */
    public TrunkState(
            Timeline timeline,
            double time,
            double flow,
            List<Extent> extents,
            List<WallProfile> walls,
            List<double[]> water) {
        if (walls.isEmpty()
                || walls.size() != extents.size()
                || walls.size() != water.size()
                || water.stream().anyMatch(along -> along.length < 2)) {
            throw new IllegalArgumentException("A state needs a size, a wall, and water at both ends, for each reach");
        }
        this.timeline = timeline;
        this.time = time;
        this.flow = flow;
        this.extents = List.copyOf(extents);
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
    public List<Extent> extents() {
        return extents;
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
