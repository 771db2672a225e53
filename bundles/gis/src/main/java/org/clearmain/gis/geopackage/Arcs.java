package org.clearmain.gis.geopackage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.stream.Stream;
import org.clearmain.gis.store.Shapes;
import org.geotools.geometry.jts.CircularArc;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** Reads the curved lines that exports from ArcGIS hold, which JTS has no types for, as plain lines in x and y. */
final class Arcs {
    private static final int LINE_STRING = 2;
    private static final int CIRCULAR_STRING = 8;
    private static final int COMPOUND_CURVE = 9;
    private static final int MULTI_CURVE = 11;

    private final ByteBuffer in;
    private boolean curved;

    Arcs(ByteBuffer wkb) {
        in = wkb;
    }

    /** Reads a geometry's byte order, which it sets on the buffer, and its type. */
    static int typeAt(ByteBuffer wkb) {
        return wkb.order(wkb.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .getInt();
    }

    Geometry read() {
        int type = typeAt(in);
        if (type % 1000 != MULTI_CURVE) {
            return curve(type);
        }
        return Shapes.FACTORY.createMultiLineString(
                Stream.generate(() -> curve(typeAt(in))).limit(count()).toArray(LineString[]::new));
    }

    boolean wasCurved() {
        return curved;
    }

    private LineString curve(int type) {
        CoordinateList points = new CoordinateList();
        switch (type % 1000) {
            case LINE_STRING -> points.add(points(type), true);
            case CIRCULAR_STRING -> addArcs(points(type), points);
            case COMPOUND_CURVE -> {
                for (int left = count(); left > 0; left--) {
                    points.add(curve(typeAt(in)).getCoordinates(), false);
                }
            }
            default -> throw new IllegalArgumentException("Geometry type " + type);
        }
        return Shapes.line(new PackedCoordinateSequence.Double(points.toCoordinateArray(), 2));
    }

    private void addArcs(Coordinate[] control, CoordinateList points) {
        for (int i = 2; i < control.length; i += 2) {
            curved = true;
            CircularArc arc = new CircularArc(
                    control[i - 2].x, control[i - 2].y, control[i - 1].x, control[i - 1].y, control[i].x, control[i].y);
            // With no tolerance to meet, GeoTools takes twelve segments to a quarter circle.
            double[] xy = arc.linearize(Double.MAX_VALUE);
            for (int at = 0; at < xy.length; at += 2) {
                points.add(new CoordinateXY(xy[at], xy[at + 1]), false);
            }
        }
    }

    private Coordinate[] points(int type) {
        int skipped = Double.BYTES * Integer.bitCount(type / 1000);
        Coordinate[] points = new Coordinate[count()];
        for (int i = 0; i < points.length; i++) {
            points[i] = new CoordinateXY(in.getDouble(), in.getDouble());
            in.position(in.position() + skipped);
        }
        return points;
    }

    private int count() {
        return Objects.checkIndex(in.getInt(), in.remaining() + 1);
    }
}
