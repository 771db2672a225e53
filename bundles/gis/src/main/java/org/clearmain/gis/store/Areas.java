package org.clearmain.gis.store;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** Makes areas, such as zones and buildings, from the rings that a file lists. */
public final class Areas {
    private Areas() {}

    /**
     * A ring within the shell before it is a hole. Which way it turns is not trusted, since writers differ.
     *
     * @throws IllegalArgumentException if a ring is not closed
     */
    public static MultiPolygon of(List<CoordinateSequence> rings) {
        List<LinearRing> all =
                rings.stream().map(Shapes.FACTORY::createLinearRing).toList();
        List<Polygon> areas = new ArrayList<>();
        int next = 0;
        while (next < all.size()) {
            int shell = next++;
            while (next < all.size() && surrounds(all.get(shell), all.get(next))) {
                next++;
            }
            areas.add(Shapes.FACTORY.createPolygon(
                    all.get(shell), all.subList(shell + 1, next).toArray(LinearRing[]::new)));
        }
        return Shapes.FACTORY.createMultiPolygon(areas.toArray(Polygon[]::new));
    }

    private static boolean surrounds(LinearRing shell, LinearRing ring) {
        return shell.getEnvelopeInternal().covers(ring.getEnvelopeInternal())
                && PointLocation.isInRing(ring.getCoordinate(), shell.getCoordinates());
    }
}
