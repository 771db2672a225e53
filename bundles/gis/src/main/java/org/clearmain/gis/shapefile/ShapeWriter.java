package org.clearmain.gis.shapefile;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearmain.gis.Layer;
import org.clearmain.gis.store.LazyFeatures;
import org.clearmain.gis.store.Limits;
import org.clearmain.gis.store.Shapes;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;

/** Writes a layer's lines or points as a .shp and its index. */
final class ShapeWriter {
    private final Layer layer;
    private final Envelope bounds = new Envelope();
    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics measures = new DoubleSummaryStatistics();
    private final boolean points;
    private final ShapeType type;
    private final int[] sizes;

    ShapeWriter(Layer layer, Monitor monitor) {
        this.layer = layer;
        GeometryDescriptor geometry = layer.features().getSchema().getGeometryDescriptor();
        points = geometry != null && geometry.getType().getBinding() == Point.class;
        LazyFeatures.forEach(layer.features(), feature -> survey(feature, monitor));
        type = ShapeType.of(points, heights.getCount() > 0, measures.getCount() > 0);
        IntStream.Builder found = IntStream.builder();
        LazyFeatures.forEach(layer.features(), feature -> found.add(size(partsOf(feature))));
        sizes = found.build().toArray();
    }

    void writeShapes(Path file) throws IOException {
        try (DataOutputStream out = open(
                file, Arrays.stream(sizes).asLongStream().map(size -> size + 8).sum())) {
            AtomicInteger number = new AtomicInteger();
            LazyFeatures.forEach(layer.features(), feature -> {
                byte[] record = encode(partsOf(feature));
                out.writeInt(number.incrementAndGet());
                out.writeInt(record.length / 2);
                out.write(record);
            });
        }
    }

    void writeIndex(Path file) throws IOException {
        try (DataOutputStream out = open(file, 8L * sizes.length)) {
            int offset = ShapeType.HEADER_BYTES;
            for (int size : sizes) {
                out.writeInt(offset / 2);
                out.writeInt(size / 2);
                offset += size + 8;
            }
        }
    }

    private void survey(SimpleFeature feature, Monitor monitor) {
        List<CoordinateSequence> parts = partsOf(feature);
        if (parts.isEmpty() && feature.getDefaultGeometry() instanceof Geometry shape && !shape.isEmpty()) {
            monitor.report(Problem.warning(
                            "shape_not_written",
                            "A shapefile holds one kind of shape, so this one is left empty. A GeoPackage keeps it.")
                    .withValue(shape.getGeometryType())
                    .at(feature.getID()));
        }
        parts.forEach(part -> part.expandEnvelope(bounds));
        ordinates(parts, CoordinateSequence::getZ).filter(z -> !Double.isNaN(z)).forEach(heights);
        ordinates(parts, CoordinateSequence::getM).filter(m -> !Double.isNaN(m)).forEach(measures);
    }

    private List<CoordinateSequence> partsOf(SimpleFeature feature) {
        return feature.getDefaultGeometry() instanceof Geometry shape
                        && (points ? shape instanceof Point : shape instanceof Lineal)
                ? Shapes.parts(shape)
                : List.of();
    }

    private DataOutputStream open(Path file, long contentBytes) throws IOException {
        if (contentBytes > Limits.SHAPEFILE_BYTES - ShapeType.HEADER_BYTES) {
            throw new InputException(
                    "The " + layer.name() + " layer is too large for a shapefile. Write a GeoPackage.");
        }
        ByteBuffer header = ByteBuffer.allocate(ShapeType.HEADER_BYTES);
        header.putInt(0, ShapeType.FILE_CODE).putInt(24, (int) (ShapeType.HEADER_BYTES + contentBytes) / 2);
        header.order(ByteOrder.LITTLE_ENDIAN).position(28).putInt(1000).putInt(type.code());
        putBox(header, bounds.isNull() ? new Envelope(0, 0, 0, 0) : bounds);
        putRange(header, heights);
        putRange(header, measures);
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16));
        out.write(header.array());
        return out;
    }

    private int size(List<CoordinateSequence> parts) {
        if (parts.isEmpty()) {
            return 4;
        }
        int count = parts.stream().mapToInt(CoordinateSequence::size).sum();
        int blocks = (type.hasZ() ? 1 : 0) + (measures.getCount() > 0 ? 1 : 0);
        return points ? 20 + 8 * blocks : 44 + 4 * parts.size() + 16 * count + blocks * (16 + 8 * count);
    }

    private byte[] encode(List<CoordinateSequence> parts) {
        ByteBuffer out = ByteBuffer.allocate(size(parts)).order(ByteOrder.LITTLE_ENDIAN);
        if (parts.isEmpty()) {
            return out.array();
        }
        out.putInt(type.code());
        if (!points) {
            Envelope box = new Envelope();
            parts.forEach(part -> part.expandEnvelope(box));
            putBox(out, box);
            out.putInt(parts.size())
                    .putInt(parts.stream().mapToInt(CoordinateSequence::size).sum());
            int start = 0;
            for (CoordinateSequence part : parts) {
                out.putInt(start);
                start += part.size();
            }
        }
        for (CoordinateSequence part : parts) {
            for (int i = 0; i < part.size(); i++) {
                out.putDouble(part.getX(i)).putDouble(part.getY(i));
            }
        }
        if (type.hasZ()) {
            putBlock(
                    out,
                    ordinates(parts, CoordinateSequence::getZ)
                            .map(z -> Double.isNaN(z) ? 0 : z)
                            .toArray());
        }
        if (measures.getCount() > 0) {
            putBlock(
                    out,
                    ordinates(parts, CoordinateSequence::getM)
                            .map(m -> Double.isNaN(m) ? -Double.MAX_VALUE : m)
                            .toArray());
        }
        return out.array();
    }

    private void putBlock(ByteBuffer out, double[] values) {
        if (!points) {
            putRange(out, Arrays.stream(values).summaryStatistics());
        }
        Arrays.stream(values).forEach(out::putDouble);
    }

    private static DoubleStream ordinates(
            List<CoordinateSequence> parts,
            java.util.function.ToDoubleBiFunction<CoordinateSequence, Integer> ordinate) {
        return parts.stream()
                .flatMapToDouble(
                        part -> IntStream.range(0, part.size()).mapToDouble(i -> ordinate.applyAsDouble(part, i)));
    }

    private static void putBox(ByteBuffer out, Envelope box) {
        out.putDouble(box.getMinX())
                .putDouble(box.getMinY())
                .putDouble(box.getMaxX())
                .putDouble(box.getMaxY());
    }

    private static void putRange(ByteBuffer out, DoubleSummaryStatistics range) {
        out.putDouble(range.getCount() == 0 ? 0 : range.getMin()).putDouble(range.getCount() == 0 ? 0 : range.getMax());
    }
}
