package org.clearmain.gis.geopackage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.clearmain.gis.store.Shapes;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** Writes a GeoPackage's geometry. It needs the ISO codes for Z and M, where JTS writes those of PostGIS. */
final class GeometryEncoder {
    /** In the order of their codes in well-known binary, from 1. */
    private static final List<String> TYPES = List.of(
            "Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon", "GeometryCollection");

    private static final int LITTLE_ENDIAN = 1;
    private static final int WITH_ENVELOPE = 2;
    private static final int EMPTY = 0x10;

    private final int srsId;
    private ByteBuffer out = ByteBuffer.allocate(0);
    private boolean z;
    private boolean m;
    private long count;
    private long withZ;
    private long withM;

    GeometryEncoder(int srsId) {
        this.srsId = srsId;
    }

    byte[] encode(Geometry geometry) {
        z = Shapes.hasZ(geometry);
        m = Shapes.hasM(geometry);
        count++;
        withZ += z ? 1 : 0;
        withM += m ? 1 : 0;
        int most = 128 + 48 * (geometry.getNumPoints() + geometry.getNumGeometries());
        out = (out.capacity() < most ? ByteBuffer.allocate(most) : out.clear()).order(ByteOrder.LITTLE_ENDIAN);
        out.put((byte) 'G').put((byte) 'P').put((byte) 0);
        out.put((byte) (LITTLE_ENDIAN | (geometry.isEmpty() ? EMPTY : WITH_ENVELOPE)))
                .putInt(srsId);
        if (!geometry.isEmpty()) {
            Envelope box = geometry.getEnvelopeInternal();
            out.putDouble(box.getMinX())
                    .putDouble(box.getMaxX())
                    .putDouble(box.getMinY())
                    .putDouble(box.getMaxY());
        }
        put(geometry);
        return Arrays.copyOf(out.array(), out.position());
    }

    /** As gpkg_geometry_columns has it: 0 if no geometry so far had Z, 1 if all did, else 2. */
    int zFlag() {
        return flag(withZ);
    }

    int mFlag() {
        return flag(withM);
    }

    private int flag(long having) {
        return having == 0 ? 0 : having == count ? 1 : 2;
    }

    private void put(Geometry geometry) {
        int type = geometry instanceof LineString ? 2 : TYPES.indexOf(geometry.getGeometryType()) + 1;
        out.put((byte) LITTLE_ENDIAN).putInt(type + (z ? 1000 : 0) + (m ? 2000 : 0));
        if (geometry instanceof Point point) {
            putPoint(
                    point.isEmpty()
                            ? new PackedCoordinateSequence.Double(new double[] {Double.NaN, Double.NaN}, 2, 0)
                            : point.getCoordinateSequence(),
                    0);
        } else if (geometry instanceof LineString line) {
            putPoints(line.getCoordinateSequence());
        } else if (geometry instanceof Polygon) {
            List<CoordinateSequence> rings = Shapes.parts(geometry);
            out.putInt(rings.size());
            rings.forEach(this::putPoints);
        } else {
            out.putInt(geometry.getNumGeometries());
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                put(geometry.getGeometryN(i));
            }
        }
    }

    private void putPoints(CoordinateSequence points) {
        out.putInt(points.size());
        for (int i = 0; i < points.size(); i++) {
            putPoint(points, i);
        }
    }

    private void putPoint(CoordinateSequence points, int i) {
        out.putDouble(points.getX(i)).putDouble(points.getY(i));
        if (z) {
            out.putDouble(points.getZ(i));
        }
        if (m) {
            out.putDouble(points.getM(i));
        }
    }
}
