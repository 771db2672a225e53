package org.clearmain.report.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.gis.basemap.WebMercator;
import org.clearmain.report.draw.Ground;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/**
 * The whole numbers, eastward and southward, that a map's coordinates are rounded to. They lie on the layer's own
 * reference system, known or not, unless they must fit a base map.
 */
final class Grid {
    /** A typical main is so many steps long, which makes a step about a foot. */
    private static final double STEPS_IN_A_MAIN = 300;

    private static final double FEWEST_STEPS = 20_000;
    private static final double MOST_STEPS = 1 << 30;
    private static final int SAMPLED = 2000;

    private final @Nullable WebMercator world;
    private final Ground ground;
    private final Coordinate origin;
    private final double step;

    private Grid(List<@Nullable Geometry> shapes, Envelope bounds, Ground ground, @Nullable WebMercator world) {
        this.world = world;
        this.ground = ground;
        origin = placed(bounds.centre().x, bounds.centre().y);
        double[] sizes = IntStream.iterate(0, i -> i < shapes.size(), i -> i + 1 + shapes.size() / SAMPLED)
                .mapToObj(shapes::get)
                .filter(Objects::nonNull)
                .mapToDouble(shape -> across(shape.getEnvelopeInternal()))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        double whole = across(bounds);
        double typical = sizes.length == 0 ? whole / STEPS_IN_A_MAIN : sizes[sizes.length / 2];
        step = whole > 0
                ? Math.max(whole / MOST_STEPS, Math.min(whole / FEWEST_STEPS, typical / STEPS_IN_A_MAIN))
                : 1 / MOST_STEPS;
    }

    /** Suits a layer that has been read; empty if it has no coordinates. */
    static Optional<Grid> of(Overlay overlay, boolean forBaseMap) {
        Envelope bounds = new Envelope();
        overlay.shapes().stream()
                .filter(Objects::nonNull)
                .map(Geometry::getEnvelopeInternal)
                .filter(box -> Double.isFinite(box.getArea()))
                .forEach(bounds::expandToInclude);
        if (bounds.isNull()) {
            return Optional.empty();
        }
        Ground ground = Ground.at(overlay.layer().features().getSchema().getCoordinateReferenceSystem(), bounds);
        Optional<WebMercator> world = forBaseMap ? WebMercator.of(overlay.layer()) : Optional.empty();
        return Optional.of(new Grid(
                overlay.shapes(),
                bounds,
                ground,
                world.filter(each -> holds(each, bounds)).orElse(null)));
    }

    boolean fitsBaseMap() {
        return world != null;
    }

    boolean hasScale() {
        return world != null || !Double.isNaN(ground.metres());
    }

    /** Where the grid lies in the world of a base map, and the metres in a step, as far as those are known. */
    Map<String, Object> data() {
        Map<String, Object> data = new HashMap<>();
        if (world != null) {
            data.put("world", List.of(origin.x, origin.y, step));
        }
        if (hasScale()) {
            data.put("metres", step * (world == null ? ground.metres() : WebMercator.metresAt(origin)));
        }
        return data;
    }

    /** For each shape its count of parts, for each part its count of vertices, and for each vertex the steps to it. */
    String pack(List<? extends @Nullable Geometry> shapes) {
        Packed packed = new Packed();
        long x = 0;
        long y = 0;
        for (Geometry shape : shapes) {
            List<List<Coordinate>> parts = new ArrayList<>(1);
            collect(shape, parts);
            packed.add(parts.size());
            for (List<Coordinate> part : parts) {
                packed.add(part.size());
                for (Coordinate at : part) {
                    long east = Math.round((at.x - origin.x) / step) - x;
                    long south = Math.round((at.y - origin.y) / step) - y;
                    packed.add(east);
                    packed.add(south);
                    x += east;
                    y += south;
                }
            }
        }
        return packed.toString();
    }

    /** Only points and lines are drawn. */
    private void collect(@Nullable Geometry shape, List<List<Coordinate>> parts) {
        if (shape instanceof GeometryCollection collection) {
            for (int i = 0; i < collection.getNumGeometries(); i++) {
                collect(collection.getGeometryN(i), parts);
            }
        } else if (shape instanceof Point point) {
            collect(point.getCoordinateSequence(), parts);
        } else if (shape instanceof LineString line) {
            collect(line.getCoordinateSequence(), parts);
        }
    }

    private void collect(CoordinateSequence vertices, List<List<Coordinate>> parts) {
        List<Coordinate> part = new ArrayList<>(vertices.size());
        for (int i = 0; i < vertices.size(); i++) {
            Coordinate at = placed(vertices.getX(i), vertices.getY(i));
            // Anything so far beyond the first layer could never come into view.
            if (at.distance(origin) < 1000 * MOST_STEPS * step) {
                part.add(at);
            }
        }
        if (!part.isEmpty()) {
            parts.add(part);
        }
    }

    private Coordinate placed(double x, double y) {
        return world == null
                ? new Coordinate(x * ground.stretch(), -y)
                : world.place(x, y).orElseGet(() -> new Coordinate(Double.NaN, Double.NaN));
    }

    private double across(Envelope box) {
        return box.isNull() ? 0 : placed(box.getMinX(), box.getMinY()).distance(placed(box.getMaxX(), box.getMaxY()));
    }

    private static boolean holds(WebMercator world, Envelope bounds) {
        return Stream.of(bounds.getMinX(), bounds.getMaxX())
                .allMatch(x -> world.place(x, bounds.getMinY()).isPresent()
                        && world.place(x, bounds.getMaxY()).isPresent());
    }
}
