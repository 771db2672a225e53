package org.clearmain.ui.scenery;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clearmain.report.draw.Outlines;
import org.clearmain.report.draw.Viewport;
import org.clearmain.ui.look.Look;
import org.locationtech.jts.geom.Envelope;

/** Paints landmarks on one picture of the map. How many show depends on how long a typical main is in it. */
public final class LandmarkPainter {
    /** The pixels that a typical main must span before streets are named, fittings drawn, and fittings named. */
    private static final int STREETS_FROM = 14;

    private static final int FITTINGS_FROM = 36;
    private static final int IDS_FROM = 130;

    /** Valves crowd round junctions, so they come later than other fittings. */
    private static final int VALVES_FROM = 90;

    /** Of one kind. A view with more is too crowded for them, whatever its scale. */
    private static final int MOST = 4000;

    private static final List<Landmark> LOWEST_FIRST = List.of(Landmark.NODE, Landmark.VALVE, Landmark.HYDRANT);

    private final Graphics2D canvas;
    private final Viewport view;
    private final Lettering lettering;

    /** In pixels of the usual size. */
    private final double typicalMain;

    public LandmarkPainter(Graphics2D canvas, Viewport view, Outlines mains) {
        this.canvas = canvas;
        this.view = view;
        lettering = new Lettering(canvas, view);
        // An even sample of a city's mains tells as much as all of them.
        int stride = 1 + mains.size() / 2000;
        double extent = IntStream.iterate(0, main -> main < mains.size(), main -> main + stride)
                .filter(mains::hasShape)
                .mapToDouble(main -> mains.bounds(main).getDiameter())
                .average()
                .orElse(0);
        typicalMain = extent * view.scale() * 100 / Look.px(100);
    }

    /** Gives the kinds of fitting that it drew, for the key. */
    public List<Landmark> paint(Scenery scenery) {
        List<Landmark> drawn = new ArrayList<>();
        for (Landmark kind : LOWEST_FIRST) {
            Named fittings = scenery.of(kind);
            boolean near = typicalMain >= (kind == Landmark.VALVE ? VALVES_FROM : FITTINGS_FROM);
            int[] inView = scenery.isShown(kind) && near ? inView(fittings) : new int[0];
            Arrays.stream(inView).forEach(each -> symbol(canvas, kind, pixel(fittings, each)));
            if (inView.length > 0) {
                drawn.add(0, kind);
            }
        }
        if (scenery.isShown(Landmark.STREET) && typicalMain >= STREETS_FROM) {
            name(scenery.of(Landmark.STREET), Look.ink());
            scenery.ownLayers().forEach(layer -> name(layer.features(), Look.soft()));
        }
        if (typicalMain >= IDS_FROM) {
            drawn.forEach(kind -> name(scenery.of(kind), colourOf(kind)));
        }
        return drawn;
    }

    /** A node is a ring, a valve a bow tie and a hydrant a diamond, so that they differ by more than colour. */
    public static void symbol(Graphics2D canvas, Landmark kind, Point2D at) {
        Shape unit =
                switch (kind) {
                    case HYDRANT -> outline(0, -5, 5, 0, 0, 5, -5, 0);
                    case VALVE -> outline(-4.5, -3.5, 4.5, 3.5, 4.5, -3.5, -4.5, 3.5);
                    default -> new Ellipse2D.Double(-2.6, -2.6, 5.2, 5.2);
                };
        double size = Look.px(100) / 100.0;
        Shape shape = new AffineTransform(size, 0, 0, size, at.getX(), at.getY()).createTransformedShape(unit);
        boolean hollow = kind == Landmark.NODE;
        canvas.setStroke(Look.pen(2.2));
        canvas.setColor(hollow ? colourOf(kind) : Look.paper());
        canvas.draw(shape);
        canvas.setColor(hollow ? Look.paper() : colourOf(kind));
        canvas.fill(shape);
    }

    /** None is red, which is kept for what is worst. */
    private static Color colourOf(Landmark kind) {
        return switch (kind) {
            case HYDRANT -> Look.either(0x0b7a55, 0x4fd1a1);
            case VALVE -> Look.either(0x5b3f9e, 0xb9a3f0);
            default -> Look.soft();
        };
    }

    private static Shape outline(double... xy) {
        Path2D path = new Path2D.Double();
        path.moveTo(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            path.lineTo(xy[i], xy[i + 1]);
        }
        path.closePath();
        return path;
    }

    private int[] inView(Named things) {
        Envelope visible = view.bounds();
        int[] found = things.all()
                .filter(each -> visible.intersects(things.shapes().bounds(each)))
                .limit(MOST + 1)
                .toArray();
        return found.length > MOST ? new int[0] : found;
    }

    private Point2D pixel(Named things, int index) {
        return things.shapes().path(index, view).getCurrentPoint();
    }

    /** The longest straight runs are named first. */
    private void name(Named things, Color colour) {
        Arrays.stream(inView(things))
                .filter(each -> !things.names().get(each).isEmpty())
                .mapToObj(each -> Map.entry(
                        things.names().get(each), longestRun(things.shapes().path(each, view))))
                .sorted(Comparator.comparingDouble(entry -> -length(entry.getValue())))
                .forEach(entry -> {
                    if (length(entry.getValue()) > 0) {
                        lettering.along(entry.getKey(), entry.getValue(), colour);
                    } else {
                        lettering.beside(entry.getKey(), entry.getValue().getP1(), colour);
                    }
                });
    }

    /** Of a path's segments, as far as they are in view. That of a point has no length. */
    private Line2D longestRun(Path2D path) {
        Rectangle2D picture = new Rectangle2D.Double(0, 0, view.width(), view.height());
        Line2D longest = new Line2D.Double(path.getCurrentPoint(), path.getCurrentPoint());
        Point2D last = path.getCurrentPoint();
        double[] xy = new double[6];
        for (PathIterator steps = path.getPathIterator(null); !steps.isDone(); steps.next()) {
            boolean joined = steps.currentSegment(xy) == PathIterator.SEG_LINETO;
            Point2D next = new Point2D.Double(xy[0], xy[1]);
            if (joined && picture.intersectsLine(new Line2D.Double(last, next))) {
                Line2D run = clipped(last, next);
                longest = length(run) > length(longest) ? run : longest;
            }
            last = next;
        }
        return longest;
    }

    /** Liang and Barsky's method, for a segment that meets the picture. */
    private Line2D clipped(Point2D from, Point2D to) {
        double[] start = {from.getX(), from.getY()};
        double[] step = {to.getX() - start[0], to.getY() - start[1]};
        double[] size = {view.width(), view.height()};
        double enters = 0;
        double leaves = 1;
        for (int axis = 0; axis < 2; axis++) {
            if (step[axis] != 0) {
                double low = -start[axis] / step[axis];
                double high = (size[axis] - start[axis]) / step[axis];
                enters = Math.max(enters, Math.min(low, high));
                leaves = Math.min(leaves, Math.max(low, high));
            }
        }
        return new Line2D.Double(
                start[0] + enters * step[0],
                start[1] + enters * step[1],
                start[0] + leaves * step[0],
                start[1] + leaves * step[1]);
    }

    private static double length(Line2D line) {
        return line.getP1().distance(line.getP2());
    }
}
