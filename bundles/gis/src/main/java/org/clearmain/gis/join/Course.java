package org.clearmain.gis.join;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clearmain.gis.store.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/**
 * Where a main or a link runs, on a plane in metres.
 *
 * @param index in the inventory or the network
 * @param bore in metres; 0 if not known
 */
record Course(int index, List<LineSegment> segments, double length, double bore) {
    /** A place along a course, with its direction as a unit vector and the length that it stands for. */
    record Station(Coordinate point, double dx, double dy, double weight) {
        Station at(Coordinate other) {
            return new Station(other, dx, dy, weight);
        }
    }

    /** Metres between stations, unless that would give too few or too many. */
    private static final double SPACING = 2;

    private static final int LEAST_STATIONS = 8;
    private static final int MOST_STATIONS = 100;

    /** Empty for a shape with no length. The scale is metres to a unit of x, and to a unit of y. */
    static Optional<Course> of(int index, Geometry geometry, double[] scale, double bore) {
        List<LineSegment> segments = new ArrayList<>();
        for (CoordinateSequence part : Shapes.parts(geometry)) {
            for (int i = 1; i < part.size(); i++) {
                segments.add(new LineSegment(
                        part.getX(i - 1) * scale[0],
                        part.getY(i - 1) * scale[1],
                        part.getX(i) * scale[0],
                        part.getY(i) * scale[1]));
            }
        }
        segments.removeIf(segment -> segment.getLength() == 0);
        double length = segments.stream().mapToDouble(LineSegment::getLength).sum();
        return length > 0 ? Optional.of(new Course(index, segments, length, bore)) : Optional.empty();
    }

    Course shifted(Coordinate by) {
        List<LineSegment> moved = segments.stream()
                .map(segment -> new LineSegment(
                        segment.p0.x + by.x, segment.p0.y + by.y, segment.p1.x + by.x, segment.p1.y + by.y))
                .toList();
        return new Course(index, moved, length, bore);
    }

    Coordinate start() {
        return segments.get(0).p0;
    }

    Coordinate end() {
        return segments.get(segments.size() - 1).p1;
    }

    /** Evenly spaced, each in the middle of its share. */
    List<Station> stations() {
        int count = (int) Math.max(LEAST_STATIONS, Math.min(MOST_STATIONS, length / SPACING));
        double spacing = length / count;
        List<Station> stations = new ArrayList<>();
        double next = spacing / 2;
        for (LineSegment segment : segments) {
            double own = segment.getLength();
            for (; next < own; next += spacing) {
                stations.add(new Station(
                        segment.pointAlong(next / own),
                        (segment.p1.x - segment.p0.x) / own,
                        (segment.p1.y - segment.p0.y) / own,
                        spacing));
            }
            next -= own;
        }
        return stations;
    }
}
