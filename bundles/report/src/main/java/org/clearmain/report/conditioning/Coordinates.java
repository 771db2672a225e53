package org.clearmain.report.conditioning;

import java.util.Locale;
import java.util.Optional;
import org.clearmain.gis.PlanMap;
import org.clearmain.gis.basemap.WebMercator;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.locationtech.jts.geom.Point;

/** Writes a place as the utility's GIS has it, and as a phone does. */
final class Coordinates {
    private final Optional<CoordinateReferenceSystem> crs;
    private final Optional<WebMercator> world;

    Coordinates(PlanMap map) {
        crs = map.study().inventory().crs();
        world = WebMercator.of(map.jobs());
    }

    /** With the name of the reference system. */
    String inFull(Point at) {
        return grid(at)
                + crs.map(system -> " (" + system.getName().getCode().replace('_', ' ') + ")")
                        .orElse("")
                + degrees(at);
    }

    String inBrief(Point at) {
        return grid(at) + degrees(at);
    }

    private String grid(Point at) {
        String each = crs.filter(GeographicCRS.class::isInstance).isPresent() ? "%.6f" : "%.1f";
        return String.format(Locale.ROOT, "x " + each + ", y " + each, at.getX(), at.getY());
    }

    private String degrees(Point at) {
        return world.flatMap(known -> known.degrees(at.getX(), at.getY()))
                .map(place -> String.format(Locale.ROOT, " · lat\u00a0%.5f, long\u00a0%.5f", place.y, place.x))
                .orElse("");
    }
}
