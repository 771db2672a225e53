package org.clearmain.sample;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The street plan, as points a few metres apart that are shared where streets meet. */
final class Streets {
    /** Metres between points. */
    static final double STEP = 10;

    private final List<Street> streets = new ArrayList<>();
    private final Map<Place, Integer> arms = new HashMap<>();
    private final Map<Cell, List<Place>> cells = new HashMap<>();

    /** One of the site's roads, or else a street of a district and of a tier in its style. */
    record Street(List<Place> points, Site.@Nullable Road road, District district, int tier) {}

    private record Cell(int column, int row) {
        private static final double SIDE = 50;

        static Cell of(double east, double north) {
            return new Cell((int) Math.floor(east / SIDE), (int) Math.floor(north / SIDE));
        }
    }

    List<Street> all() {
        return List.copyOf(streets);
    }

    void add(Street street) {
        streets.add(street);
        List<Place> points = street.points();
        for (int i = 0; i < points.size(); i++) {
            Place point = points.get(i);
            if (!arms.containsKey(point)) {
                cells.computeIfAbsent(Cell.of(point.east(), point.north()), unused -> new ArrayList<>())
                        .add(point);
            }
            arms.merge(point, i == 0 || i == points.size() - 1 ? 1 : 2, Integer::sum);
        }
    }

    /** How many ways lead from a point: 1 at a dead end, 2 along a street. */
    int arms(Place point) {
        return arms.getOrDefault(point, 0);
    }

    Optional<Place> nearest(Place place, double within) {
        return near(place, within).min(Comparator.comparingDouble(place::distance));
    }

    /** A junction or dead end close to a point, to be used in its place so that no two crowd each other. */
    Place settled(Place point) {
        return near(point, 2.4 * STEP)
                .filter(other -> arms(other) != 2)
                .min(Comparator.comparingDouble(point::distance))
                .orElse(point);
    }

    /** Whether a turning here would make a crossroads, or else be so far from any other. */
    boolean hasRoomAt(Place point, double distance) {
        return arms(point) == 3 || near(point, distance).allMatch(other -> arms(other) == 2);
    }

    private Stream<Place> near(Place place, double within) {
        Cell low = Cell.of(place.east() - within, place.north() - within);
        Cell high = Cell.of(place.east() + within, place.north() + within);
        return IntStream.rangeClosed(low.column(), high.column())
                .boxed()
                .flatMap(column -> IntStream.rangeClosed(low.row(), high.row()).mapToObj(row -> new Cell(column, row)))
                .flatMap(cell -> cells.getOrDefault(cell, List.of()).stream())
                .filter(point -> point.distance(place) < within);
    }
}
