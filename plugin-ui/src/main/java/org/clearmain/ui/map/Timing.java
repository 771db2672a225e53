package org.clearmain.ui.map;

import java.time.Instant;
import java.util.Date;
import java.util.Optional;
import org.clearmain.report.draw.MapLayer;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Session;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/** The times of an animated layer, whose features each last from a start until an end, in seconds from its first midnight. */
final class Timing {
    private final MapSheet layer;
    private final double midnight;
    private final double first;

    Timing(MapSheet layer) {
        this.layer = layer;
        double earliest =
                layer.sheet().rows().mapToDouble(row -> moment(row, 0)).min().orElse(0);
        midnight = Math.floor(earliest / Si.DAY) * Si.DAY;
        first = earliest - midnight;
    }

    static boolean isAnimated(MapSheet layer) {
        return !layer.style().timeFields().isEmpty();
    }

    /** When the layer on the map is for. */
    static String caption(Session session) {
        Optional<MapSheet> shown = session.layers.shown.get();
        if (shown.filter(Timing::isAnimated).isPresent()) {
            return "At " + Figures.clock(session.clock.get().orElse(0.0));
        }
        return session.assessed
                .get()
                .filter(now -> now.sheets().stream()
                        .anyMatch(sheet -> shown.map(MapSheet::name).equals(Optional.of(sheet.name()))))
                .map(now -> "As of " + now.settings().date())
                .orElse("");
    }

    double first() {
        return first;
    }

    double last() {
        return layer.sheet()
                .rows()
                .mapToDouble(row -> moment(row, 1) - midnight)
                .max()
                .orElse(0);
    }

    MapLayer at(double clock) {
        return layer.drawing().showing(row -> moment(row, 0) <= midnight + clock && midnight + clock < moment(row, 1));
    }

    /** A shapefile holds times as text. */
    private double moment(int row, int end) {
        Object time = layer.sheet().get(row, layer.style().timeFields().get(end));
        return time instanceof Date date
                ? date.toInstant().getEpochSecond()
                : Instant.parse(String.valueOf(time)).getEpochSecond();
    }
}
