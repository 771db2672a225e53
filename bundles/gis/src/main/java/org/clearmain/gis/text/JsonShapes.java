package org.clearmain.gis.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.clearmain.gis.store.Areas;
import org.clearmain.gis.store.Curve;
import org.clearmain.gis.store.Limits;
import org.clearmain.gis.store.Shapes;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** Lines, points and areas, as GeoJSON and ESRI's JSON write them. Anything else ends in an unchecked exception. */
final class JsonShapes {
    private static final int BEZIER_STEPS = 16;

    private JsonShapes() {}

    static Geometry ofGeoJson(JsonObject shape) {
        JsonArray coordinates = shape.getAsJsonArray("coordinates");
        return switch (shape.get("type").getAsString()) {
            case "Point" -> Shapes.FACTORY.createPoint(points(List.of(coordinates)));
            case "MultiPoint" -> Shapes.FACTORY.createMultiPoint(points(coordinates.asList()));
            case "LineString" -> Shapes.line(points(coordinates.asList()));
            case "MultiLineString" ->
                Shapes.FACTORY.createMultiLineString(each(coordinates)
                        .map(part -> Shapes.line(points(part.getAsJsonArray().asList())))
                        .toArray(LineString[]::new));
            case "Polygon" -> areas(each(coordinates));
            case "MultiPolygon" -> areas(each(coordinates).flatMap(JsonShapes::each));
            case "GeometryCollection" ->
                Shapes.FACTORY.buildGeometry(each(shape.get("geometries"))
                        .map(part -> ofGeoJson(part.getAsJsonObject()))
                        .toList());
            default -> throw new IllegalArgumentException("Not a known shape");
        };
    }

    /** A third ordinate is Z, unless the shape or its layer says that there are measures and no heights. */
    static Geometry ofEsri(JsonObject shape, boolean onlyMeasures) {
        if (shape.has("x")) {
            double[] point = Stream.of("x", "y", "z")
                    .filter(shape::has)
                    .mapToDouble(name -> ordinate(shape.get(name)))
                    .toArray();
            return Double.isNaN(point[0])
                    ? Shapes.FACTORY.createPoint()
                    : Shapes.FACTORY.createPoint(new PackedCoordinateSequence.Double(point, point.length, 0));
        }
        if (shape.has("points")) {
            return Shapes.FACTORY.createMultiPoint(
                    points(shape.getAsJsonArray("points").asList()));
        }
        if (shape.has("rings")) {
            return areas(each(shape.get("rings")));
        }
        boolean noHeights = onlyMeasures || hasOnlyMeasures(shape);
        List<LineString> paths = each(shape.get(isCurved(shape) ? "curvePaths" : "paths"))
                .map(path -> path(path.getAsJsonArray(), noHeights))
                .toList();
        return paths.isEmpty() ? Shapes.FACTORY.createLineString() : Shapes.FACTORY.buildGeometry(paths);
    }

    private static Geometry areas(Stream<JsonElement> rings) {
        return Areas.of(rings.<CoordinateSequence>map(
                        ring -> points(ring.getAsJsonArray().asList()))
                .toList());
    }

    static boolean isCurved(JsonObject shape) {
        return shape.has("curvePaths");
    }

    static boolean hasOnlyMeasures(JsonObject object) {
        return String.valueOf(object.get("hasM")).equals("true")
                && !String.valueOf(object.get("hasZ")).equals("true");
    }

    private static LineString path(JsonArray steps, boolean noHeights) {
        int dimension = steps.isEmpty() ? 2 : steps.get(0).getAsJsonArray().size();
        Curve curve = new Curve(dimension > 2 && !noHeights, dimension > (noHeights ? 2 : 3));
        for (JsonElement step : steps) {
            if (!(step instanceof JsonObject segment)) {
                curve.lineTo(position(step));
            } else if (segment.get("c") instanceof JsonArray arc) {
                curve.arcTo(position(arc.get(1)), position(arc.get(0)));
            } else if (segment.get("b") instanceof JsonArray bezier) {
                addBezier(position(bezier.get(1)), position(bezier.get(2)), position(bezier.get(0)), curve);
            } else {
                addArcAboutCentre(segment.getAsJsonArray("a"), curve);
            }
        }
        return curve.line();
    }

    /** Its end, its centre, whether it is the minor arc, and whether it runs clockwise. An ellipse has more. */
    private static void addArcAboutCentre(JsonArray arc, Curve curve) {
        if (arc.size() > 6 && arc.get(6).getAsDouble() != 1) {
            throw new IllegalArgumentException("An elliptical arc");
        }
        double[] start = curve.end();
        double[] end = position(arc.get(0));
        double[] centre = position(arc.get(1));
        double from = Math.atan2(start[1] - centre[1], start[0] - centre[0]);
        double sense = arc.get(3).getAsInt() == 0 ? 1 : -1;
        double turn = sense * (Math.atan2(end[1] - centre[1], end[0] - centre[0]) - from);
        double half = from + sense * (turn <= 0 ? turn + 2 * Math.PI : turn) / 2;
        double radius = Math.hypot(start[0] - centre[0], start[1] - centre[1]);
        curve.arcTo(new double[] {centre[0] + radius * Math.cos(half), centre[1] + radius * Math.sin(half)}, end);
    }

    private static void addBezier(double[] first, double[] second, double[] end, Curve curve) {
        double[] start = curve.end();
        for (int step = 1; step <= BEZIER_STEPS; step++) {
            double t = (double) step / BEZIER_STEPS;
            double s = 1 - t;
            double[] point = new double[Math.min(start.length, end.length)];
            Arrays.setAll(
                    point,
                    i -> i < 2
                            ? s * s * (s * start[i] + 3 * t * first[i]) + t * t * (3 * s * second[i] + t * end[i])
                            : s * start[i] + t * end[i]);
            curve.lineTo(point);
        }
    }

    private static double[] position(JsonElement position) {
        return each(position).mapToDouble(JsonShapes::ordinate).toArray();
    }

    private static double ordinate(JsonElement number) {
        return number.isJsonNull() ? Double.NaN : number.getAsDouble();
    }

    private static Stream<JsonElement> each(JsonElement array) {
        return array.getAsJsonArray().asList().stream();
    }

    private static CoordinateSequence points(List<JsonElement> positions) {
        Objects.checkIndex(positions.size(), Limits.VERTICES + 1);
        int dimension = positions.stream()
                        .anyMatch(position -> position.getAsJsonArray().size() < 3)
                ? 2
                : 3;
        double[] ordinates = new double[dimension * positions.size()];
        Arrays.setAll(
                ordinates,
                i -> ordinate(positions.get(i / dimension).getAsJsonArray().get(i % dimension)));
        return new PackedCoordinateSequence.Double(ordinates, dimension, 0);
    }
}
