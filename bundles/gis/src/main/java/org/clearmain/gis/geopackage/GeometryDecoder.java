package org.clearmain.gis.geopackage;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.clearmain.gis.store.Limits;
import org.clearmain.gis.store.Shapes;
import org.clearmain.task.Problem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Reads a GeoPackage's geometry: a short header, then well-known binary. Not thread-safe. */
final class GeometryDecoder {
    /** By the header's code for its envelope. */
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

    private static final int HEADER_BYTES = 8;

    /** The first of the types of well-known binary that may hold arcs. */
    private static final int CIRCULAR_STRING = 8;

    private final WKBReader reader = new WKBReader(Shapes.FACTORY);

    /** Null for no geometry, and for one that is damaged, which is reported. */
    @Nullable
    Geometry decode(byte @Nullable [] blob, Consumer<Problem> problems) {
        if (blob == null) {
            return null;
        }
        try {
            if (blob[0] != 'G' || blob[1] != 'P' || blob.length > 32L * Limits.VERTICES) {
                throw new ParseException("Not a GeoPackage geometry within the limit");
            }
            byte[] wkb = Arrays.copyOfRange(blob, HEADER_BYTES + ENVELOPE_BYTES[(blob[3] >> 1) & 7], blob.length);
            ByteBuffer in = ByteBuffer.wrap(wkb);
            if ((Arcs.typeAt(in) & 0xffff) % 1000 < CIRCULAR_STRING) {
                return reader.read(wkb);
            }
            Arcs arcs = new Arcs(in.rewind());
            Geometry lines = arcs.read();
            if (arcs.wasCurved()) {
                problems.accept(Problem.info(
                        "curve_straightened", "The arcs of this shape are replaced by short straight lines."));
            }
            return lines;
        } catch (ParseException | RuntimeException | StackOverflowError e) {
            problems.accept(Problem.warning("bad_geometry", "The shape is damaged or too large, and is left empty."));
            return null;
        }
    }
}
