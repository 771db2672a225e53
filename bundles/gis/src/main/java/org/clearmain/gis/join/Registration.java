package org.clearmain.gis.join;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * How closely a model follows the mains as a whole.
 *
 * @param shift what moves the model onto the mains, in metres, as when their datums differ
 * @param tolerance how far apart a main and its link may then be, in metres
 */
record Registration(Coordinate shift, double tolerance) {
    /** The greatest shift and tolerance, in metres: about the width of a street. */
    private static final double REACH = 20;

    /** Even a model built from the GIS has had its nodes moved a little. */
    private static final double LEAST_TOLERANCE = 2;

    /** A model that is nearer than this, in metres, is left where it is. */
    private static final double LEAST_SHIFT = 0.5;

    private static final int SAMPLED_LINKS = 1000;

    static Registration of(List<Course> links, CourseIndex mains) {
        List<Course> sample = IntStream.iterate(0, i -> i < links.size(), i -> i + 1 + links.size() / SAMPLED_LINKS)
                .mapToObj(links::get)
                .toList();
        Coordinate shift = commonestOffset(sample, mains);
        double asDrawn = usualDistance(sample, mains);
        double shifted =
                usualDistance(sample.stream().map(link -> link.shifted(shift)).toList(), mains);
        boolean helps = asDrawn > LEAST_SHIFT && shifted < asDrawn / 2;
        double tolerance = Math.max(LEAST_TOLERANCE, Math.min(REACH, 5 * (helps ? shifted : asDrawn)));
        return new Registration(helps ? shift : new Coordinate(0, 0), tolerance);
    }

    /**
     * Every end of a link votes for its offset to every end of a main nearby. The nearest alone would not do, since
     * under a shift that is often the main alongside.
     */
    private static Coordinate commonestOffset(List<Course> links, CourseIndex mains) {
        Map<List<Long>, List<Coordinate>> votes = new LinkedHashMap<>();
        for (Coordinate node :
                links.stream().flatMap(Registration::ends).distinct().toList()) {
            mains.around(node, REACH)
                    .flatMap(Registration::ends)
                    .distinct()
                    .filter(end -> end.distance(node) <= REACH)
                    .forEach(end -> {
                        Coordinate offset = new Coordinate(end.x - node.x, end.y - node.y);
                        votes.computeIfAbsent(
                                        List.of(Math.round(offset.x), Math.round(offset.y)), cell -> new ArrayList<>())
                                .add(offset);
                    });
        }
        List<Coordinate> winners =
                votes.values().stream().max(Comparator.comparingInt(List::size)).orElse(List.of(new Coordinate(0, 0)));
        return new Coordinate(
                median(winners.stream().mapToDouble(Coordinate::getX)),
                median(winners.stream().mapToDouble(Coordinate::getY)));
    }

    /** The median distance from a link to the main beside it, where there is one. */
    private static double usualDistance(List<Course> links, CourseIndex mains) {
        return median(links.stream()
                .flatMap(link -> link.stations().stream().skip(1).limit(6))
                .flatMap(station -> mains.beside(station, 0, REACH).stream().limit(1))
                .mapToDouble(CourseIndex.Beside::distance));
    }

    private static Stream<Coordinate> ends(Course course) {
        return Stream.of(course.start(), course.end());
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }
}
