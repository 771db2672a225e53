package org.clearmain.gis.inventory;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** IDs, and the keys that stored walls are filed under. A main whose ID is blank or shared is told apart by its shape. */
record Keys(List<String> ids, List<String> keys) {
    static Keys of(FeatureTable table, Optional<Attribute> column) {
        List<String> ids = IntStream.range(0, table.size())
                .mapToObj(row -> column.isPresent() ? column.get().text(row) : Long.toString(table.number(row)))
                .toList();
        Set<String> taken = new HashSet<>();
        Set<String> shared = ids.stream().filter(id -> !taken.add(id)).collect(Collectors.toSet());
        List<String> keys = new ArrayList<>(ids);
        for (int row = 0; row < ids.size(); row++) {
            String id = ids.get(row);
            // Row numbers change with each export, so they are no more use than a blank.
            if (column.isEmpty() || id.isEmpty() || shared.contains(id)) {
                String stem = (column.isEmpty() ? "" : id) + "#" + fingerprint(table.geometry(row));
                String key = stem;
                for (int n = 2; !taken.add(key); n++) {
                    key = stem + "-" + (n < 10 ? n : table.number(row) + "-" + n);
                }
                keys.set(row, key);
            }
        }
        return new Keys(ids, keys);
    }

    /** The same whichever way a line is drawn, and whichever format holds it. */
    private static String fingerprint(@Nullable Geometry geometry) {
        Envelope box = geometry == null ? new Envelope() : geometry.getEnvelopeInternal();
        String corners = DoubleStream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                .mapToObj(ordinate -> Long.toString(Math.round(ordinate * 1e6)))
                .collect(Collectors.joining(" "));
        return HexFormat.of()
                .toHexDigits(UUID.nameUUIDFromBytes(corners.getBytes(UTF_8)).getMostSignificantBits())
                .substring(0, 12);
    }
}
