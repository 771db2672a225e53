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

    /** Empty for a place that is outside its own reference system, or too near a pole. */
    public Optional<Coordinate> place(double x, double y) {
        double[] degrees = {x, y};
        try {
            toDegrees.transform(degrees, 0, degrees, 0, 1);
        } catch (TransformException e) {
            return Optional.empty();
        }
        double north = Math.log(Math.tan(Math.PI / 4 + Math.toRadians(degrees[1]) / 2)) / (2 * Math.PI);
        return Math.abs(degrees[0]) <= 180 && Math.abs(degrees[1]) < 90 && Math.abs(north) <= 0.5
                ? Optional.of(new Coordinate(0.5 + degrees[0] / 360, 0.5 - north))
                : Optional.empty();
    }

    /** The metres on the ground that the world's width stands for, at a place in it. */
    public static double metresAt(Coordinate place) {
        return EQUATOR / Math.cosh(2 * Math.PI * (0.5 - place.y));
    }
}
