package org.clearmain.report.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.clearmain.gis.Layer;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Symbol;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Puntal;

/** A styled layer made ready to paint. */
public final class MapLayer {
    /** At the 96 pixels to the inch that screens and browsers assume. */
    private static final double PIXELS_PER_MILLIMETRE = 96 / 25.4;

    private final LayerStyle style;
    private final @Nullable CoordinateReferenceSystem crs;

    /** The grey class first, then the others in order, so that the worst is on top. */
    private final List<List<Mark>> classes;

    private record Mark(Geometry shape, Symbol symbol, double size) {}

    /** Takes a layer that has a style. */
    public MapLayer(Layer layer) {
        style = layer.style().orElseThrow();
        crs = layer.features().getSchema().getCoordinateReferenceSystem();
        classes = Stream.<List<Mark>>generate(ArrayList::new)
                .limit(style.symbols().size() + 1L)
                .toList();
        try (SimpleFeatureIterator features = layer.features().features()) {
            while (features.hasNext()) {
                add(features.next());
            }
        }
    }

    public LayerStyle style() {
        return style;
    }

    /** Whether any feature is drawn in grey. */
    public boolean hasOthers() {
        return !classes.get(0).isEmpty();
    }

    /** How many features have a class. */
    public int classified() {
        return classes.stream().skip(1).mapToInt(List::size).sum();
    }

    public boolean hasPoints() {
        return classes.stream().flatMap(List::stream).anyMatch(mark -> mark.shape() instanceof Puntal);
    }

    /** Of the features that have a class, or of all if none has. */
    public Envelope bounds() {
        Envelope bounds = new Envelope();
        for (int i = classes.size() - 1; i >= 0; i--) {
            if (i > 0 || bounds.isNull()) {
                classes.get(i)
                        .forEach(mark -> bounds.expandToInclude(mark.shape().getEnvelopeInternal()));
            }
        }
        return bounds;
    }

    public Ground ground() {
        return Ground.at(crs, bounds());
    }

    /** Paints with every symbol's size multiplied by a weight. */
    public void paint(Graphics2D canvas, Viewport view, double weight) {
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        Envelope visible = view.bounds();
        for (List<Mark> marks : classes) {
            for (Mark mark : marks) {
                if (visible.intersects(mark.shape().getEnvelopeInternal())) {
                    canvas.setColor(new Color(mark.symbol().rgb()));
                    paint(canvas, view, mark.shape(), mark.size() * PIXELS_PER_MILLIMETRE * weight);
                }
            }
        }
    }

    private void add(SimpleFeature feature) {
        if (feature.getDefaultGeometry() instanceof Geometry shape && !shape.isEmpty()) {
            int index = style.classOf(feature.getAttribute(style.field()));
            Symbol symbol = index < 0 ? style.other() : style.symbols().get(index);
            double size = style.widthField().map(feature::getAttribute).orElse(null) instanceof Number bore
                    ? bore.doubleValue() / LayerStyle.BORE_PER_MILLIMETRE
                    : symbol.size();
            classes.get(index + 1).add(new Mark(shape, symbol, size));
        }
    }

    private static void paint(Graphics2D canvas, Viewport view, Geometry shape, double pixels) {
        if (shape instanceof Point point) {
            double radius = 1.5 * pixels;
            canvas.fill(new Ellipse2D.Double(
                    view.pixelX(point.getX()) - radius, view.pixelY(point.getY()) - radius, 2 * radius, 2 * radius));
        } else if (shape instanceof LineString line && !line.isEmpty()) {
            CoordinateSequence points = line.getCoordinateSequence();
            Path2D path = new Path2D.Float();
            path.moveTo(view.pixelX(points.getX(0)), view.pixelY(points.getY(0)));
            for (int i = 1; i < points.size(); i++) {
                path.lineTo(view.pixelX(points.getX(i)), view.pixelY(points.getY(i)));
            }
            canvas.setStroke(new BasicStroke((float) pixels, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            canvas.draw(path);
        } else if (shape instanceof GeometryCollection parts) {
            for (int i = 0; i < parts.getNumGeometries(); i++) {
                paint(canvas, view, parts.getGeometryN(i), pixels);
            }
        }
    }
}
