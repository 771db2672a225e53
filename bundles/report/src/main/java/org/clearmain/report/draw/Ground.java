package org.clearmain.report.draw;

import java.util.Optional;
import java.util.stream.DoubleStream;
import javax.measure.Unit;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * How a map's units lie on the ground near one place.
 *
 * @param metres to a unit of y; NaN if there is no known reference system
 * @param stretch see {@link Viewport#stretch()}
 */
public record Ground(double metres, double stretch) {
    private static final double METRES_PER_DEGREE = 111_133;

    public static Ground at(@Nullable CoordinateReferenceSystem system, Envelope bounds) {
        CoordinateReferenceSystem crs = system == null || bounds.isNull() ? null : CRS.getHorizontalCRS(system);
        if (crs instanceof GeographicCRS && Math.abs(bounds.centre().y) < 89) {
            return new Ground(METRES_PER_DEGREE, Math.cos(Math.toRadians(bounds.centre().y)));
        }
        if (!(crs instanceof ProjectedCRS grid)) {
            return new Ground(Double.NaN, 1);
        }
        double unit = metres(grid.getCoordinateSystem().getAxis(0).getUnit());
        // Web Mercator's metres are true only at the equator.
        boolean mercator =
                grid.getConversionFromBase().getMethod().getName().getCode().matches("(?i).*(pseudo|auxiliary).*");
        return new Ground(mercator ? unit / Math.cosh(bounds.centre().y / 6_378_137) : unit, 1);
    }

    /** A round length and the pixels that it covers. */
    public record ScaleBar(String label, double pixels) {}

    /** At most so many pixels long; empty if the scale is not known. */
    public Optional<ScaleBar> scaleBar(Viewport view, double pixels, DisplayUnits units) {
        double longest = pixels / view.scale() * metres;
        DisplayUnit unit = units.distance().of(longest) < 1 ? units.length() : units.distance();
        double power = Math.pow(10, Math.floor(Math.log10(unit.of(longest))));
        return DoubleStream.of(5, 2, 1)
                .map(digit -> digit * power)
                .filter(length -> length <= unit.of(longest))
                .mapToObj(length -> new ScaleBar(
                        Figures.significant(length, 1) + " "
                                + (length == 1 ? unit.symbol().replace("miles", "mile") : unit.symbol()),
                        pixels * length / unit.of(longest)))
                .findFirst();
    }

    private static <Q extends javax.measure.Quantity<Q>> double metres(Unit<Q> unit) {
        return unit.getConverterTo(unit.getSystemUnit()).convert(1.0);
    }
}
