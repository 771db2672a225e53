package org.clearmain.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Metres east and north of the market cross. Headings are radians anticlockwise from east. */
record Place(double east, double north) {
    /** Where the market cross stands on the British National Grid: in open country, where there is no town. */
    private static final Place ORIGIN = new Place(524_600, 387_400);

    Place step(double heading, double distance) {
        return new Place(east + distance * StrictMath.cos(heading), north + distance * StrictMath.sin(heading));
    }

    double distance(Place other) {
        return StrictMath.sqrt(
                (other.east - east) * (other.east - east) + (other.north - north) * (other.north - north));
    }

    double headingTo(Place other) {
        return StrictMath.atan2(other.north - north, other.east - east);
    }

    /** To the centimetre. */
    Coordinate onGrid() {
        return new Coordinate(
                Math.round(100 * (ORIGIN.east + east)) / 100.0, Math.round(100 * (ORIGIN.north + north)) / 100.0);
    }

    /** The smaller turn from one heading to another, positive to the left. */
    static double turn(double from, double to) {
        return StrictMath.IEEEremainder(to - from, 2 * Math.PI);
    }

    /** From east, north, east, north and so on. */
    static List<Place> pairs(double... numbers) {
        return IntStream.range(0, numbers.length / 2)
                .mapToObj(i -> new Place(numbers[2 * i], numbers[2 * i + 1]))
                .toList();
    }

    /** Places about a step apart on a Catmull-Rom spline. */
    static List<Place> curve(double step, List<Place> through) {
        int last = through.size() - 1;
        IntFunction<Place> knot = i -> through.get(Math.max(0, Math.min(last, i)));
        List<Place> places = new ArrayList<>(List.of(knot.apply(0)));
        for (int i = 0; i < last; i++) {
            Place a = knot.apply(i - 1);
            Place b = knot.apply(i);
            Place c = knot.apply(i + 1);
            Place d = knot.apply(i + 2);
            long steps = Math.round(b.distance(c) / step);
            for (int j = 1; j <= steps; j++) {
                double t = (double) j / (double) steps;
                places.add(new Place(
                        spline(a.east, b.east, c.east, d.east, t), spline(a.north, b.north, c.north, d.north, t)));
            }
        }
        return places;
    }

    private static double spline(double a, double b, double c, double d, double t) {
        return b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }
}
