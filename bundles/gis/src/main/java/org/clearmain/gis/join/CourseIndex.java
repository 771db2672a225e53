package org.clearmain.gis.join;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds what runs beside a place in the same direction. A line that only crosses it is never found. */
final class CourseIndex {
    /** Lines within 35° of each other are taken to run together. */
    private static final double ALIGNED = Math.cos(Math.toRadians(35));

    /** Between lines that are equally near, one of twice or half the bore counts as about 0.3 m further off. */
    private static final double METRES_PER_LOG_BORE = 0.4;

    private final STRtree tree = new STRtree();

    private record Piece(Course course, LineSegment segment) {}

    /** The closest point of a course, how far off it is, and that distance with any difference in bore added. */
    record Beside(Course course, Coordinate point, double distance, double cost) {}

    CourseIndex(List<Course> courses) {
        for (Course course : courses) {
            course.segments()
                    .forEach(segment -> tree.insert(new Envelope(segment.p0, segment.p1), new Piece(course, segment)));
        }
        tree.build();
    }

    /** Everything within reach of a station, best first, and a course once for each of its segments. */
    List<Beside> beside(Course.Station station, double bore, double reach) {
        List<Beside> found = new ArrayList<>();
        for (Piece piece : near(station.point(), reach)) {
            LineSegment segment = piece.segment();
            double along = (segment.p1.x - segment.p0.x) * station.dx() + (segment.p1.y - segment.p0.y) * station.dy();
            Coordinate closest = segment.closestPoint(station.point());
            double distance = closest.distance(station.point());
            if (distance <= reach && Math.abs(along) >= ALIGNED * segment.getLength()) {
                double mismatch = bore > 0 && piece.course().bore() > 0
                        ? Math.abs(Math.log(bore / piece.course().bore()))
                        : 0;
                found.add(new Beside(piece.course(), closest, distance, distance + METRES_PER_LOG_BORE * mismatch));
            }
        }
        found.sort(Comparator.comparingDouble(Beside::cost));
        return found;
    }

    /** The courses that pass near a point, in any direction. */
    Stream<Course> around(Coordinate point, double reach) {
        Map<Integer, Course> courses = new TreeMap<>();
        near(point, reach).forEach(piece -> courses.put(piece.course().index(), piece.course()));
        return courses.values().stream();
    }

    private List<Piece> near(Coordinate point, double reach) {
        List<Piece> pieces = new ArrayList<>();
        tree.query(
                new Envelope(point.x - reach, point.x + reach, point.y - reach, point.y + reach),
                item -> pieces.add((Piece) item));
        return pieces;
    }
}
