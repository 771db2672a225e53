package org.clearmain.gis.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clearmain.gis.Field;
import org.clearmain.gis.Layer;
import org.clearmain.gis.store.LazyFeatures;
import org.clearmain.parameters.Evidence;
import org.clearmain.parameters.Origin;
import org.clearmain.parameters.Parameters;
import org.clearmain.parameters.Spread;
import org.clearmain.state.StoredWall;
import org.clearmain.task.InputException;
import org.clearmain.wall.Vcdm;
import org.clearmain.wall.WallProfile;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * The wall_state table. Its {@code wall} is a band after band, each a little-endian double for the strength in Pa at
 * which it starts and another for its φ. Equal neighbours are one band.
 */
final class WallTable {
    static final String NAME = "wall_state";

    /** The latest. A row has format 1 unless its parameters are learnt, which a reader of that would take for damage. */
    private static final int FORMAT = 2;

    private static final int BAND_BYTES = 2 * Double.BYTES;

    private static final List<Field<StoredWall>> FIELDS = List.of(
            Field.whole("format", wall -> wall.parameters().origin() == Origin.LEARNT ? FORMAT : 1),
            Field.text("pipe_id", StoredWall::pipeKey),
            Field.text("link_id", StoredWall::linkId),
            Field.date("as_of", StoredWall::date),
            Field.date("cleaned", StoredWall::cleaned),
            Field.text("params", wall -> wall.parameters().origin().code()),
            Field.number("alpha", wall -> wall.parameters().vcdm().alpha()),
            Field.number("beta_e", wall -> wall.parameters().vcdm().betaE()),
            Field.number("beta_r", wall -> wall.parameters().vcdm().betaR()),
            Field.number("tau_max", wall -> wall.parameters().vcdm().tauMax()),
            Field.bytes("wall", wall -> encode(wall.profile())),
            Field.number("sd_class", Spread::shared).within(WallTable::spreadOf),
            Field.number("sd_own", Spread::own).within(WallTable::spreadOf),
            Field.text("evidence", Evidence::code)
                    .within(wall -> wall.parameters().evidence()));

    private WallTable() {}

    static Layer of(List<StoredWall> walls) {
        return Layer.of(NAME, LazyFeatures.table(NAME, walls, FIELDS));
    }

    static List<StoredWall> read(SimpleFeatureCollection rows, Path file) {
        List<StoredWall> walls = new ArrayList<>();
        LazyFeatures.forEach(rows, row -> {
            if (row.getAttribute("format") instanceof Number format && format.intValue() > FORMAT) {
                throw new InputException(
                        file + " holds walls in format " + format + ", from a later Clearmain. Upgrade to read it.");
            }
            try {
                walls.add(decode(row));
            } catch (RuntimeException e) {
                throw new InputException(
                        file + ": the wall of '" + row.getAttribute("pipe_id") + "' in " + NAME
                                + " has been changed or damaged. Use an earlier copy.",
                        e);
            }
        });
        return walls;
    }

    private static StoredWall decode(SimpleFeature row) {
        Vcdm vcdm = new Vcdm(
                (Double) row.getAttribute("alpha"),
                (Double) row.getAttribute("beta_e"),
                (Double) row.getAttribute("beta_r"),
                requireNonNullElse((Double) row.getAttribute("tau_max"), Vcdm.NO_TAU_MAX));
        java.sql.Date cleaned = (java.sql.Date) row.getAttribute("cleaned");
        return new StoredWall(
                requireNonNull((String) row.getAttribute("pipe_id")),
                requireNonNull((String) row.getAttribute("link_id")),
                ((java.sql.Date) row.getAttribute("as_of")).toLocalDate(),
                decode((byte[]) row.getAttribute("wall")),
                new Parameters(
                        vcdm,
                        Origin.ofCode((String) row.getAttribute("params")).orElseThrow(),
                        row.getAttribute("sd_own") instanceof Double own
                                ? new Spread((Double) row.getAttribute("sd_class"), own, evidence(row))
                                : null),
                cleaned == null ? null : cleaned.toLocalDate());
    }

    private static @Nullable Evidence evidence(SimpleFeature row) {
        return row.getAttribute("evidence") instanceof String code
                ? Evidence.ofCode(code).orElseThrow()
                : null;
    }

    private static Optional<Spread> spreadOf(StoredWall wall) {
        return Optional.ofNullable(wall.parameters().spread());
    }

    private static byte[] encode(WallProfile wall) {
        ByteBuffer out = ByteBuffer.allocate(BAND_BYTES * wall.bandCount()).order(ByteOrder.LITTLE_ENDIAN);
        for (int band = 0; band < wall.bandCount(); band++) {
            out.putDouble(wall.lower(band)).putDouble(wall.phi(band));
        }
        return out.array();
    }

    private static WallProfile decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        double[] lower = new double[(bytes.length + BAND_BYTES - 1) / BAND_BYTES];
        double[] phi = new double[lower.length];
        for (int band = 0; band < lower.length; band++) {
            lower[band] = in.getDouble();
            phi[band] = in.getDouble();
        }
        return WallProfile.of(lower, phi);
    }
}
