package org.clearmain.gis.basemap;

import java.util.Optional;
import org.clearmain.gis.Layer;
import org.clearmain.gis.store.ReferenceSystem;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.locationtech.jts.geom.Coordinate;

/** Takes a layer's coordinates to the square world of a base map's tiles, from 0 to 1 eastward and southward. */
public final class WebMercator {
    /** Metres round the equator of its sphere. */
    private static final double EQUATOR = 2 * Math.PI * 6_378_137;

    private final MathTransform toDegrees;

    private WebMercator(MathTransform toDegrees) {
        this.toDegrees = toDegrees;
    }

    /** Empty if the layer has no known reference system, or none that can be converted. */
    public static Optional<WebMercator> of(Layer layer) {
        Optional<CoordinateReferenceSystem> crs =
                ReferenceSystem.of(layer.features().getSchema()).withDatumShift();
        try {
            // Lenient, because some datums have no known shift.
            return crs.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new WebMercator(CRS.findMathTransform(crs.get(), DefaultGeographicCRS.WGS84, true)));
        } catch (FactoryException e) {
            return Optional.empty();
        }
    }

    /** Longitude as x and latitude as y, in WGS 84. Empty for a place that is outside its own reference system. */
    public Optional<Coordinate> degrees(double x, double y) {
        double[] degrees = {x, y};
        try {
            toDegrees.transform(degrees, 0, degrees, 0, 1);
        } catch (TransformException e) {
            return Optional.empty();
        }
        return Optional.of(new Coordinate(degrees[0], degrees[1]))
                .filter(place -> Math.abs(place.x) <= 180 && Math.abs(place.y) < 90);
    }

    /** Empty for a place that has no {@link #degrees}, or is too near a pole. */
    public Optional<Coordinate> place(double x, double y) {
        return degrees(x, y)
                .map(place -> new Coordinate(
                        0.5 + place.x / 360,
                        0.5 - Math.log(Math.tan(Math.PI / 4 + Math.toRadians(place.y) / 2)) / (2 * Math.PI)))
                .filter(place -> place.y >= 0 && place.y <= 1);
    }

    /** The metres on the ground that the world's width stands for, at a place in it. */
    public static double metresAt(Coordinate place) {
        return EQUATOR / Math.cosh(2 * Math.PI * (0.5 - place.y));
    }
}
