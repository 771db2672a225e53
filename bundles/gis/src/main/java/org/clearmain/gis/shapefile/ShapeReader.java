package org.clearmain.gis.shapefile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearmain.gis.store.Areas;
import org.clearmain.gis.store.FileLayer;
import org.clearmain.gis.store.Limits;
import org.clearmain.gis.store.Shapes;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Puntal;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * Reads lines, points and areas from a .shp, with their Z and M. H2GIS's driver, the one such library to be had, drops M and
 * fails on a file that starts with a null shape or has no index.
 */
final class ShapeReader {
    private static final int RECORD_HEADER_BYTES = 8;
    private static final int BOX_BYTES = 32;

    private final ByteBuffer file;
    private final String label;
    private final Monitor monitor;
    private final int[] offsets;

    ShapeReader(Parts parts, Monitor monitor) throws IOException {
        this.monitor = monitor;
        label = parts.label("shp");
        file = ByteBuffer.wrap(Parts.bytes(parts.require("shp", "shapes")));
        long declared = 2 * Integer.toUnsignedLong(file.getInt(24));
        if (file.capacity() < declared) {
            throw new InputException(label + " is cut short: it has " + Figures.count(file.capacity(), "byte") + " of "
                    + Figures.count(declared, "byte") + ". Copy or export it again.");
        }
        Optional<Path> index = parts.find("shx");
        int[] indexed = index.isPresent() ? indexed(ByteBuffer.wrap(Parts.bytes(index.get()))) : null;
        if (indexed == null) {
            monitor.report(
                    Problem.info("no_index", "The .shx is missing or damaged, so shapes are read in the order stored.")
                            .at(label));
        }
        offsets = indexed == null ? scanned(declared) : indexed;
    }

    /** What the header says that the file holds, as {@link FileLayer#shape()} has it. */
    static Class<?> shapeOf(Parts parts) throws IOException {
        try (InputStream in = Files.newInputStream(parts.require("shp", "shapes"))) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(ShapeType.HEADER_BYTES));
            if (header.capacity() < ShapeType.HEADER_BYTES || header.getInt(0) != ShapeType.FILE_CODE) {
                throw new InputException(
                        parts.label("shp") + " is not a shapefile, or its header is damaged. Export it again.");
            }
            ShapeType type = new ShapeType(header.order(ByteOrder.LITTLE_ENDIAN).getInt(32));
            if (type.isPoint() || type.isMultiPoint()) {
                return Puntal.class;
            }
            return type.isLine() || type.code() == 0 ? Lineal.class : Polygon.class;
        }
    }

    int count() {
        return offsets.length;
    }

    /** Null for a null shape, and for a damaged one, which is reported. */
    @Nullable
    Geometry read(int number) {
        try {
            int start = offsets[number];
            ByteBuffer record = file.slice(start + RECORD_HEADER_BYTES, 2 * file.getInt(start + 4));
            return decode(record.order(ByteOrder.LITTLE_ENDIAN));
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            monitor.report(Problem.warning("bad_geometry", "The shape is damaged or too large, and is left empty.")
                    .at(label + ", feature " + number));
            return null;
        }
    }

    /** The index is the authority where there is one, since editing in place leaves dead records in the .shp. */
    private int @Nullable [] indexed(ByteBuffer index) {
        if (index.capacity() < ShapeType.HEADER_BYTES || index.capacity() != 2L * index.getInt(24)) {
            return null;
        }
        int count = (index.capacity() - ShapeType.HEADER_BYTES) / RECORD_HEADER_BYTES;
        int[] found = new int[count];
        for (int i = 0; i < count; i++) {
            int entry = ShapeType.HEADER_BYTES + RECORD_HEADER_BYTES * i;
            found[i] = 2 * index.getInt(entry);
            if (found[i] < ShapeType.HEADER_BYTES
                    || found[i] > file.capacity() - RECORD_HEADER_BYTES
                    || file.getInt(found[i] + 4) != index.getInt(entry + 4)) {
                return null;
            }
        }
        return found;
    }

    private int[] scanned(long end) {
        IntStream.Builder found = IntStream.builder();
        for (long at = ShapeType.HEADER_BYTES; at + RECORD_HEADER_BYTES <= end; ) {
            found.add((int) at);
            at += RECORD_HEADER_BYTES + 2 * Integer.toUnsignedLong(file.getInt((int) at + 4));
            if (at > file.capacity()) {
                throw new InputException(
                        label + " is cut short or damaged: a shape runs past its end. Export it again.");
            }
        }
        return found.build().toArray();
    }

    private static @Nullable Geometry decode(ByteBuffer record) {
        ShapeType type = new ShapeType(record.getInt());
        if (type.code() == 0) {
            return null;
        }
        if (type.isPoint()) {
            return Shapes.FACTORY.createPoint(points(record, type, 1, 0));
        }
        boolean inParts = type.isLine() || type.isArea();
        if (!inParts && !type.isMultiPoint()) {
            throw new IllegalArgumentException("Shape type " + type.code());
        }
        record.position(record.position() + BOX_BYTES);
        int partCount = inParts ? record.getInt() : 0;
        int pointCount = record.getInt();
        if (Math.min(partCount, pointCount) < 0
                || pointCount > Limits.VERTICES
                || 4L * partCount + 16L * pointCount > record.remaining()) {
            throw new IllegalArgumentException(pointCount + " points in " + partCount + " parts");
        }
        int[] starts = IntStream.rangeClosed(0, partCount)
                .map(part -> part < partCount ? record.getInt() : pointCount)
                .toArray();
        CoordinateSequence points = points(record, type, pointCount, 2 * Double.BYTES);
        if (type.isArea()) {
            return Areas.of(Shapes.parts(lines(points, starts)));
        }
        return type.isLine() ? lines(points, starts) : Shapes.FACTORY.createMultiPoint(points);
    }

    /** All the x and y come first, then all the Z, then all the M; each of the last two after a range. */
    private static CoordinateSequence points(ByteBuffer record, ShapeType type, int count, int rangeBytes) {
        int block = rangeBytes + count * Double.BYTES;
        int xy = record.position();
        int z = xy + 2 * count * Double.BYTES + rangeBytes;
        int m = type.hasZ() ? z + block : z;
        boolean hasM = type.mayHaveM() && m - rangeBytes + block <= record.limit();
        int dimension = 2 + (type.hasZ() ? 1 : 0) + (hasM ? 1 : 0);
        double[] ordinates = new double[count * dimension];
        for (int i = 0, out = 0; i < count; i++) {
            ordinates[out++] = record.getDouble(xy + 16 * i);
            ordinates[out++] = record.getDouble(xy + 16 * i + 8);
            if (type.hasZ()) {
                ordinates[out++] = record.getDouble(z + 8 * i);
            }
            if (hasM) {
                double measure = record.getDouble(m + 8 * i);
                ordinates[out++] = measure < ShapeType.NO_MEASURE ? Double.NaN : measure;
            }
        }
        return new PackedCoordinateSequence.Double(ordinates, dimension, hasM ? 1 : 0);
    }

    private static Geometry lines(CoordinateSequence points, int[] starts) {
        if (starts.length <= 2) {
            return Shapes.line(points);
        }
        double[] all = ((PackedCoordinateSequence.Double) points).getRawCoordinates();
        int dimension = points.getDimension();
        LineString[] lines = new LineString[starts.length - 1];
        for (int part = 0; part < lines.length; part++) {
            Objects.checkFromToIndex(starts[part], starts[part + 1], points.size());
            double[] own = Arrays.copyOfRange(all, starts[part] * dimension, starts[part + 1] * dimension);
            lines[part] = Shapes.line(new PackedCoordinateSequence.Double(own, dimension, points.getMeasures()));
        }
        return Shapes.FACTORY.createMultiLineString(lines);
    }
}
